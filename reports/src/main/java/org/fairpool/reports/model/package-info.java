/** The result of {@code model}. */
@NullMarked
package org.fairpool.reports.model;

import org.jspecify.annotations.NullMarked;
