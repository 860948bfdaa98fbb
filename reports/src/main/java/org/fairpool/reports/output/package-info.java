/** Turns a result into text, JSON, CSV, LaTeX and a web page, and writes a folder of them safely. */
@NullMarked
package org.fairpool.reports.output;

import org.jspecify.annotations.NullMarked;
