/** Runs the blocks of simulate and compare on Apache Spark. */
@NullMarked
package org.fairpool.spark;

import org.jspecify.annotations.NullMarked;
