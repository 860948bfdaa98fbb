/** The {@code check} and {@code schema} commands, which help to write a file without running it. */
@NullMarked
package org.fairpool.cli.check;

import org.jspecify.annotations.NullMarked;
