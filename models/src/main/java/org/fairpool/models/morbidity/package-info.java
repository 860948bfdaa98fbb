/** The health models of the morbidity-compression paper: its ordered probit, its cohorts, and its three hypotheses. */
@NullMarked
package org.fairpool.models.morbidity;

import org.jspecify.annotations.NullMarked;
