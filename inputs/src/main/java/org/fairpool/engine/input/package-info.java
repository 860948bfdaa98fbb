/** Reads YAML and JSON files, checks them against a declared shape, and records every file that a run reads. */
@NullMarked
package org.fairpool.engine.input;

import org.jspecify.annotations.NullMarked;
