/** The morbidity-compression paper, recomputed as far as its printed inputs allow. */
@NullMarked
package org.fairpool.cli.reproduce.morbidity;

import org.jspecify.annotations.NullMarked;
