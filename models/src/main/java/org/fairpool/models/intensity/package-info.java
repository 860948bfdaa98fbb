/** Multi-state models whose log intensities are linear in age, sex, time and a frailty, as in Sherris and Wei (2021). */
@NullMarked
package org.fairpool.models.intensity;

import org.jspecify.annotations.NullMarked;
