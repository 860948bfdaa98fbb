/** Every command's result, in a package of its name, and {@link org.fairpool.reports.Reports} to show or save one. */
@NullMarked
package org.fairpool.reports;

import org.jspecify.annotations.NullMarked;
