/** JMH benchmarks. docs/performance.md says how to run them. */
@NullMarked
package org.fairpool.benchmarks;

import org.jspecify.annotations.NullMarked;
