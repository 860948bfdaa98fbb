/** The commands that simulate a pool: simulate and compare. */
@NullMarked
package org.fairpool.reports.pool;

import org.jspecify.annotations.NullMarked;
