/** The result of {@code check}. */
@NullMarked
package org.fairpool.reports.check;

import org.jspecify.annotations.NullMarked;
