/** The {@code verify} and {@code review} commands. */
@NullMarked
package org.fairpool.cli.verify;

import org.jspecify.annotations.NullMarked;
