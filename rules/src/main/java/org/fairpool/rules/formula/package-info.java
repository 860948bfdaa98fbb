/** Rules whose weight is a formula that the user writes. */
@NullMarked
package org.fairpool.rules.formula;

import org.jspecify.annotations.NullMarked;
