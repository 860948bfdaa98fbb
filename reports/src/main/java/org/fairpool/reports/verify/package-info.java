/**
 * The result of {@code verify}: verdicts as text, JSON, JUnit XML and Markdown, and counterexamples as files.
 *
 * <pre>
 * Selection rules = Selection.of(Catalog.builtIn(), List.of("regression"), new Inputs());
 * Result result = VerifyResult.of(rules.verify(Verifier.seeded(1), () -&gt; {}), 1, Replay.NONE);
 * </pre>
 */
@NullMarked
package org.fairpool.reports.verify;

import org.jspecify.annotations.NullMarked;
