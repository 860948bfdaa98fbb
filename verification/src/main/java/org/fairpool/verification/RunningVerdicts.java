package org.fairpool.verification;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairpool.api.Invariant;
import org.jspecify.annotations.Nullable;

/** The running verdicts on one plugin. What it holds survives the checks' being abandoned. */
final class RunningVerdicts {
    static final String SOUND = Invariant.SOUND.id();

    private final String noun;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private String declined = "";

    private static final class Entry {
        final Map<Evidence, Integer> cases = new EnumMap<>(Evidence.class);
        boolean claimed;
        boolean imposed;
        String remark = "";
        List<Bias> fading = List.of();
        Evidence failedBy = Evidence.SAMPLING;

        @Nullable
        Counterexample counterexample;
    }

    /** The noun is what one case is, such as a pool. */
    RunningVerdicts(String noun) {
        this.noun = noun;
        list(SOUND, true);
    }

    /** Adds an invariant to the report, or changes whether it is claimed. */
    synchronized void list(String invariant, boolean claimed) {
        entry(invariant).claimed = claimed;
    }

    /** Notes that the plugin is held to an invariant which, under some arguments at least, it does not claim. */
    synchronized void imposed(String invariant) {
        entry(invariant).imposed = true;
    }

    private Entry entry(String invariant) {
        return entries.computeIfAbsent(invariant, id -> new Entry());
    }

    synchronized boolean failed(String invariant) {
        return entry(invariant).counterexample != null;
    }

    /** Counts a case, and keeps its counterexample if it is the invariant's first. */
    synchronized void judged(String invariant, Evidence evidence, Optional<Counterexample> fault) {
        Entry entry = entry(invariant);
        entry.cases.merge(evidence, 1, Integer::sum);
        if (entry.counterexample == null && fault.isPresent()) {
            entry.counterexample = fault.get();
            entry.failedBy = evidence;
        }
    }

    void unsound(Counterexample counterexample) {
        judged(SOUND, Evidence.SAMPLING, Optional.of(counterexample));
    }

    /** Notes that the plugin declined a case. The first reason is the one reported. */
    synchronized void declined(String reason) {
        declined = declined.isEmpty() ? reason : declined;
    }

    synchronized void remark(String invariant, String remark) {
        entry(invariant).remark = remark;
    }

    synchronized void fading(String invariant, List<Bias> fading) {
        entry(invariant).fading = fading;
    }

    synchronized List<Finding> findings() {
        if (entry(SOUND).cases.isEmpty()) {
            unsound(Counterexample.of("nothing could be judged, since every case was declined: " + declined));
        }
        return entries.keySet().stream().map(this::finding).toList();
    }

    private Finding finding(String invariant) {
        Entry entry = entry(invariant);
        Optional<Counterexample> counterexample = Optional.ofNullable(entry.counterexample);
        String remark = (entry.remark.isEmpty() ? "" : ". " + entry.remark)
                + (entry.imposed ? ". It is required here, though the rule does not claim it" : "");
        Verdict verdict = Verdict.SKIPPED;
        String method = "none";
        String detail;
        if (counterexample.isPresent()) {
            verdict = Verdict.FAILS;
            method = entry.failedBy.id();
            detail = counterexample.get().fault() + remark;
        } else if (failed(SOUND)) {
            detail = "not judged in full, since the plugin is not sound";
        } else if (entry.cases.isEmpty()) {
            detail = entry.remark.isEmpty() ? "every case was declined: " + declined : entry.remark;
        } else {
            verdict = Verdict.HOLDS;
            method = entry.cases.keySet().stream().map(Evidence::id).collect(Collectors.joining(", "));
            detail = entry.cases.entrySet().stream()
                            .map(cases -> Wording.count(cases.getValue(), noun) + " by "
                                    + cases.getKey().id())
                            .collect(Collectors.joining(", "))
                    + (invariant.equals(SOUND) && !declined.isEmpty() ? "; some were declined: " + declined : "")
                    + remark;
        }
        return new Finding(invariant, entry.claimed, verdict, method, detail, counterexample, entry.fading);
    }
}
