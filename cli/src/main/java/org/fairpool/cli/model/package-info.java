/** The {@code model} command. */
@NullMarked
package org.fairpool.cli.model;

import org.jspecify.annotations.NullMarked;
