/** The result of {@code repeat}. */
@NullMarked
package org.fairpool.reports.repeat;

import org.jspecify.annotations.NullMarked;
