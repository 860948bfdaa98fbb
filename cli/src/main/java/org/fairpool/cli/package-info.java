/** The command line's frame: the entry point, the options that all commands share, and exit codes. */
@NullMarked
package org.fairpool.cli;

import org.jspecify.annotations.NullMarked;
