/** The result of {@code review}: a rule verified, and raced against the built-in ones on the standard pools. */
@NullMarked
package org.fairpool.reports.review;

import org.jspecify.annotations.NullMarked;
