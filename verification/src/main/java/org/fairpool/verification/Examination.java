package org.fairpool.verification;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.Parameter;
import org.fairpool.api.Plugin;

/** What the checks of one plugin share: the user's choices, the caller that times it, and the verdicts so far. */
record Examination(long seed, Arguments fixed, PluginCaller caller, RunningVerdicts verdicts) {
    /** The arguments to try, given the living states of the model in use, if any. */
    List<Shrinkable<Arguments>> settings(Plugin plugin, List<String> states, int drawn) {
        List<Parameter<?>> parameters = caller.get("parameters()", () -> List.copyOf(plugin.parameters()));
        List<Shrinkable<Arguments>> settings = Settings.of(parameters, fixed, states, seed, drawn);
        for (Parameter<?> parameter : parameters) {
            if (!fixed.given(parameter)) {
                Settings.unvaried(parameter, settings)
                        .ifPresent(warning -> verdicts.warn("parameter " + parameter.name(), warning));
            }
        }
        return settings;
    }

    /** Runs checks under some arguments. A refusal skips them, and any other fault fails {@code sound}. */
    void under(Arguments arguments, Runnable checks) {
        caller.trying(fault -> fault.under(arguments));
        try {
            checks.run();
        } catch (SoundnessFault e) {
            if (e.refusal()) {
                verdicts.declined(e.counterexample().fault());
                verdicts.missedByAll();
            } else {
                verdicts.unsound(e.counterexample().under(arguments));
            }
        }
    }

    /** Another instance of a plugin, if its class leaves no doubt about how this one was made. */
    <T extends Plugin> Optional<T> newInstance(T plugin, Class<T> kind) {
        return caller.get("the constructor", () -> {
            try {
                return plugin.getClass().getDeclaredConstructors().length == 1
                        ? Optional.of(
                                kind.cast(plugin.getClass().getConstructor().newInstance()))
                        : Optional.empty();
            } catch (ReflectiveOperationException e) {
                return Optional.empty();
            }
        });
    }
}
