/** The reproduction of Zhou and Dhaene (2024). */
@NullMarked
package org.fairpool.papers.zhoudhaene;

import org.jspecify.annotations.NullMarked;
