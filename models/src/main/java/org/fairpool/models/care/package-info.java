/** Tables of active and dependent lives, as in Hieber and Lucas (2022). */
@NullMarked
package org.fairpool.models.care;

import org.jspecify.annotations.NullMarked;
