/** The decumulation plans of Zhou and Dhaene (2024) and of Hieber and Lucas (2022). */
@NullMarked
package org.fairpool.rules.plans;

import org.jspecify.annotations.NullMarked;
