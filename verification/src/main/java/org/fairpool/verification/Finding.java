package org.fairpool.verification;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The verdict on one invariant of one plugin.
 *
 * @param invariant its id, such as {@code self-sustaining}
 * @param claimed whether the plugin is held to it
 * @param verdict what was found
 * @param method what gave the verdict: {@code enumeration}, {@code sampling}, {@code statistics}, several of them, or
 *     {@code none}
 * @param detail what was tried if it holds, what went wrong if it fails, and why if it was skipped
 * @param counterexample the smallest failing case that was found, if it fails
 * @param fading for a rule that is not fair, its bias in ever larger pools; otherwise empty
 * @param judged how many pools, settings or cases the verdict rests on
 * @param declined how many more the plugin declined
 * @param detectableBias if the verdict rests on statistics, the bias that they would have shown, as a share of the
 *     expected loss or the death rate
 */
public record Finding(
        String invariant,
        boolean claimed,
        Verdict verdict,
        String method,
        String detail,
        Optional<Counterexample> counterexample,
        List<Bias> fading,
        int judged,
        int declined,
        OptionalDouble detectableBias) {
    /** Copies the list. */
    public Finding {
        fading = List.copyOf(fading);
    }

    /** A finding that does not say what it rests on. */
    public Finding(
            String invariant,
            boolean claimed,
            Verdict verdict,
            String method,
            String detail,
            Optional<Counterexample> counterexample,
            List<Bias> fading) {
        this(invariant, claimed, verdict, method, detail, counterexample, fading, 0, 0, OptionalDouble.empty());
    }

    /** Whether the plugin is held to this invariant and fails it. */
    public boolean broken() {
        return claimed && verdict == Verdict.FAILS;
    }

    /** The detail, followed by the counterexample's arguments and members, on several lines. */
    public String explanation() {
        return detail + counterexample.map(Counterexample::circumstances).orElse("");
    }
}
