package org.fairpool.verification;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fairpool.api.Invariant;
import org.jspecify.annotations.Nullable;

/** The running verdicts on one plugin. What it holds survives the checks' being abandoned. */
final class RunningVerdicts {
    static final String SOUND = Invariant.SOUND.id();

    private final String noun;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private String declined = "";

    private static final class Entry {
        final Map<Evidence, Integer> cases = new EnumMap<>(Evidence.class);
        boolean claimed;
        boolean imposed;
        boolean required;
        int declined;
        OptionalDouble detectableBias = OptionalDouble.empty();
        String remark = "";
        String scope = "";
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

    /** Notes that an invariant may not go unjudged. */
    synchronized void required(String invariant) {
        entry(invariant).required = true;
    }

    synchronized boolean claimed(String invariant) {
        return entry(invariant).claimed;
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

    /** Counts a declined case against an invariant that would have been judged on it. */
    synchronized void missed(String invariant) {
        entry(invariant).declined++;
    }

    /** Counts a declined case against every invariant. */
    synchronized void missedByAll() {
        entries.keySet().forEach(this::missed);
    }

    /** Says what all the cases of an invariant have in common, beside a verdict that holds. */
    synchronized void scope(String invariant, String words) {
        entry(invariant).scope = "; " + words;
    }

    /** Notes the bias that one statistical test would have shown. The weakest test is the one reported. */
    synchronized void detectable(String invariant, double share) {
        Entry entry = entry(invariant);
        entry.detectableBias = OptionalDouble.of(Math.max(share, entry.detectableBias.orElse(0)));
    }

    /** Keeps the first warning on each topic. */
    synchronized void warn(String topic, String warning) {
        warnings.putIfAbsent(topic, warning);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    synchronized Optional<Counterexample> counterexample(String invariant) {
        return Optional.ofNullable(entry(invariant).counterexample);
    }

    /** Puts a plainer case in the place of an invariant's counterexample. */
    synchronized void replace(String invariant, Counterexample plainer) {
        entry(invariant).counterexample = plainer;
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
            if (entry.required) {
                verdict = Verdict.FAILS;
                detail = "it is required, and could not be judged, since " + detail;
            }
        } else {
            verdict = Verdict.HOLDS;
            method = entry.cases.keySet().stream().map(Evidence::id).collect(Collectors.joining(", "));
            detail = entry.cases.entrySet().stream()
                            .map(cases -> Wording.count(cases.getValue(), noun) + " by "
                                    + cases.getKey().id())
                            .collect(Collectors.joining(", "))
                    + limits(invariant, entry)
                    + remark;
        }
        return new Finding(
                invariant,
                entry.claimed,
                verdict,
                method,
                detail,
                counterexample,
                entry.fading,
                entry.cases.values().stream().mapToInt(Integer::intValue).sum(),
                entry.declined,
                verdict == Verdict.HOLDS ? entry.detectableBias : OptionalDouble.empty());
    }

    /** What a verdict that holds could not see. */
    private String limits(String invariant, Entry entry) {
        String text = entry.detectableBias.isPresent()
                ? " that would show a bias of " + Wording.number(100 * entry.detectableBias.getAsDouble(), 2) + "%"
                : "";
        if (invariant.equals(SOUND) && !declined.isEmpty()) {
            return text + "; " + (entry.declined == 0 ? "some were" : entry.declined) + " declined: "
                    + declined.replaceFirst("^\\w+\\(\\) refused: ", "");
        }
        return text + entry.scope + (entry.declined == 0 ? "" : "; " + entry.declined + " declined");
    }
}
