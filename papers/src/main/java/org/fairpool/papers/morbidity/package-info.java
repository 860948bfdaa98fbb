/** The morbidity-compression paper, recomputed as far as its printed inputs allow. */
@NullMarked
package org.fairpool.papers.morbidity;

import org.jspecify.annotations.NullMarked;
