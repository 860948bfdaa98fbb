package org.fairpool.verification;

import java.util.List;
import org.fairpool.api.Arguments;
import org.fairpool.api.Plugin;

/** What the checks of one plugin share: the user's choices, the watch on its calls, and the verdicts so far. */
record Examination(long seed, Arguments fixed, Watch watch, Ledger ledger) {
    /** The arguments to try, given the living states of the model in use, if any. */
    List<Arguments> settings(Plugin plugin, List<String> states) {
        return Settings.of(watch.get("parameters()", () -> List.copyOf(plugin.parameters())), fixed, states, seed);
    }

    /** Runs checks under some arguments. A refusal skips them, and any other fault fails {@code sound}. */
    void under(Arguments arguments, Runnable checks) {
        watch.trying(fault -> fault.under(arguments));
        try {
            checks.run();
        } catch (Unsound e) {
            if (e.refusal()) {
                ledger.declined(e.counterexample().fault());
            } else {
                ledger.unsound(e.counterexample().under(arguments));
            }
        }
    }
}
