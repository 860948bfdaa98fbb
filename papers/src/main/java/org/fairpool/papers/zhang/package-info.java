/** The tables and figures of Zhang (2016), on life insurance with health rewards. */
@NullMarked
package org.fairpool.papers.zhang;

import org.jspecify.annotations.NullMarked;
