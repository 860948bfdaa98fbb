package org.fairpool.verification;

import java.util.List;
import java.util.Optional;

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
 */
public record Finding(
        String invariant,
        boolean claimed,
        Verdict verdict,
        String method,
        String detail,
        Optional<Counterexample> counterexample,
        List<Bias> fading) {
    /** Copies the list. */
    public Finding {
        fading = List.copyOf(fading);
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
