/** The {@code price} command, which values life insurance beside the traditional product. */
@NullMarked
package org.fairpool.cli.price;

import org.jspecify.annotations.NullMarked;
