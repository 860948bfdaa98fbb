/** The {@code settle} command, and the options of any command that reads a register. */
@NullMarked
package org.fairpool.cli.settle;

import org.jspecify.annotations.NullMarked;
