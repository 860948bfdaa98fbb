/** The tables and figures of Zhou, Garces, Shen, Sherris and Ziveyi (2024), recomputed. */
@NullMarked
package org.fairpool.papers.zhouetal;

import org.jspecify.annotations.NullMarked;
