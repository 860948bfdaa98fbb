/** The two extremes against which other rules are measured: no sharing, and equal parts. */
@NullMarked
package org.fairpool.rules.baseline;

import org.jspecify.annotations.NullMarked;
