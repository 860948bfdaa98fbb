/** The {@code verify} command, with its verdicts as text, JSON and JUnit XML, and its counterexamples as files. */
@NullMarked
package org.fairpool.cli.verify;

import org.jspecify.annotations.NullMarked;
