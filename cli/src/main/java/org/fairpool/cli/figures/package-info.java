/** The {@code figures} command. */
@NullMarked
package org.fairpool.cli.figures;

import org.jspecify.annotations.NullMarked;
