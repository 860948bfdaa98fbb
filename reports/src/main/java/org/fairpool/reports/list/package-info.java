/** The result of {@code list}. */
@NullMarked
package org.fairpool.reports.list;

import org.jspecify.annotations.NullMarked;
