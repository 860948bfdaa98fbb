package org.fairpool.verification;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** A report as JUnit tests. */
final class ContractTests {
    private ContractTests() {}

    /** A mistyped seed must not pass for a replay of the run that failed. */
    static long seed(@Nullable String property) {
        try {
            return property == null ? Verifier.DEFAULT_SEED : Long.parseLong(property.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("fairpool.seed is '" + property + "'; give a whole number", e);
        }
    }

    static Stream<DynamicTest> of(Report report) {
        return Stream.concat(
                report.findings().stream()
                        .map(finding -> DynamicTest.dynamicTest(
                                finding.invariant() + (finding.claimed() ? "" : " (not claimed)"),
                                () -> judge(report, finding))),
                report.warnings().stream()
                        .map(warning -> DynamicTest.dynamicTest("warning", () -> warn(report.id() + ": " + warning))));
    }

    /** It is printed too, since a build's log gives no reason for a skipped test. */
    @SuppressWarnings("SystemOut")
    private static void warn(String warning) {
        System.err.println("warning: " + warning);
        throw new TestAbortedException(warning);
    }

    private static void judge(Report report, Finding finding) {
        String message = report.id() + ": " + finding.invariant() + " "
                + (finding.verdict() == Verdict.FAILS ? "fails" : "is skipped") + ": " + finding.explanation();
        if (finding.broken()) {
            throw new AssertionFailedError(message + "\nReplay with -Dfairpool.seed=" + report.seed());
        }
        if (finding.verdict() != Verdict.HOLDS) {
            throw new TestAbortedException(message);
        }
    }
}
