/** The {@code price} command, which values life insurance beside the traditional product. */
@NullMarked
package org.fairpool.reports.price;

import org.jspecify.annotations.NullMarked;
