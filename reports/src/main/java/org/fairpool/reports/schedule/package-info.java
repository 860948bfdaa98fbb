/** The result of {@code schedule}. */
@NullMarked
package org.fairpool.reports.schedule;

import org.jspecify.annotations.NullMarked;
