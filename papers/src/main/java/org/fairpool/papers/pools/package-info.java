/** What the reproductions of the papers on pools have in common. */
@NullMarked
package org.fairpool.papers.pools;

import org.jspecify.annotations.NullMarked;
