/** The {@code optimise} command: a retiree's best plan. */
@NullMarked
package org.fairpool.cli.optimise;

import org.jspecify.annotations.NullMarked;
