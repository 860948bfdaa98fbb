package org.fairpool.verification;

import java.util.List;

/**
 * The verdicts on one plugin.
 *
 * @param id the plugin's id
 * @param seed the seed that replays this report
 * @param findings one for each invariant, {@code sound} first
 * @param warnings what fails no invariant but needs a look: thin evidence, declined pools, parameters that were
 *     never varied, made-up columns and implausible figures
 */
public record Report(String id, long seed, List<Finding> findings, List<String> warnings) {
    /** Copies the lists. */
    public Report {
        findings = List.copyOf(findings);
        warnings = List.copyOf(warnings);
    }

    /** A report with no warnings. */
    public Report(String id, long seed, List<Finding> findings) {
        this(id, seed, findings, List.of());
    }

    /** The report on a plugin that could not be loaded, which fails {@code sound} for that reason. */
    public static Report unloadable(String id, long seed, String reason) {
        RunningVerdicts verdicts = new RunningVerdicts("case");
        verdicts.unsound(Counterexample.of(reason));
        return new Report(id, seed, verdicts.findings());
    }

    /** Whether neither {@code sound} nor any claimed invariant fails. */
    public boolean passed() {
        return findings.stream().noneMatch(Finding::broken);
    }

    /**
     * The finding on an invariant, by its id.
     *
     * @throws IllegalArgumentException if there is no such invariant for this plugin
     */
    public Finding finding(String invariant) {
        return findings.stream()
                .filter(finding -> finding.invariant().equals(invariant))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(id + " has no invariant '" + invariant + "'"));
    }
}
