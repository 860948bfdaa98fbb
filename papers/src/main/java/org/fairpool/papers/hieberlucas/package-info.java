/** The reproduction of Hieber and Lucas (2022). */
@NullMarked
package org.fairpool.papers.hieberlucas;

import org.jspecify.annotations.NullMarked;
