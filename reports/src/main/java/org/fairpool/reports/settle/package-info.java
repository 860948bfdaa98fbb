/** The results of {@code settle}, and the request of any command that reads a register. */
@NullMarked
package org.fairpool.reports.settle;

import org.jspecify.annotations.NullMarked;
