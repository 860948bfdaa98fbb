/** What the reproductions of the papers on pools have in common. */
@NullMarked
package org.fairpool.cli.papers.pools;

import org.jspecify.annotations.NullMarked;
