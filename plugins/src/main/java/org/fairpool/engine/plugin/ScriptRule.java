package org.fairpool.engine.plugin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Encodings;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Limits;

/** A rule written in Python or R. It is linear unless its file defines {@code share}. */
final class ScriptRule implements SharingRule {
    private final Script script;
    private final ScriptDeclarations declared;
    private final List<List<String>> arguments;

    private ScriptRule(Script script, ScriptDeclarations declared, Arguments arguments) {
        this.script = script;
        this.declared = declared;
        this.arguments = declared.rows(arguments);
    }

    /**
     * Runs a file, whose hash is recorded.
     *
     * @throws BadInputException with the file and line, for whatever goes wrong
     */
    static ScriptRule load(Language language, Path file, Inputs inputs, Duration patience) {
        String source = Encodings.decode(inputs.read(file, Limits.DOCUMENT_BYTES));
        Script script = new Script(language, file, source, patience);
        try {
            ScriptRule rule = new ScriptRule(script, ScriptDeclarations.of(script.declarations()), Arguments.none());
            // Configuring it shows a parameter that no function takes.
            return rule.call("parameters", conversation -> rule);
        } catch (ScriptFailure failure) {
            throw new BadInputException(failure.in(file, "", 0).place(), String.valueOf(failure.getMessage()));
        }
    }

    @Override
    public String id() {
        return script.language.id(script.file);
    }

    @Override
    public String description() {
        return declared.description().isBlank()
                ? "A " + (isLinear() ? "linear " : "") + "rule in " + script.language.title
                : declared.description();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return declared.parameters();
    }

    @Override
    public SharingRule with(Arguments values) {
        return new ScriptRule(script, declared, values);
    }

    @Override
    public Set<Invariant> claims() {
        Set<Invariant> claims = EnumSet.noneOf(Invariant.class);
        claims.addAll(declared.claims());
        if (isLinear()) {
            claims.addAll(List.of(Invariant.SELF_SUSTAINING, Invariant.FAIR, Invariant.FAIR_SYSTEMATIC));
        }
        return claims;
    }

    @Override
    public boolean keepsReserve() {
        return declared.has("keeps_reserve");
    }

    @Override
    public boolean takesCounts() {
        return isLinear() || declared.has("takes_counts");
    }

    @Override
    public Optional<String> objection(Exposure exposure) {
        return script.stopped().isPresent() || !declared.has("objection")
                ? script.stopped()
                : call("objection", conversation -> conversation.objection(shown(exposure)));
    }

    @Override
    public Allocation prepare(Exposure exposure) {
        ShownPool pool = shown(exposure);
        if (isLinear()) {
            double[] weights = call("weights", conversation -> conversation.weights(pool));
            requireFinite("weights", pool, weights);
            return Allocation.linear(exposure, member -> weights[member]);
        }
        return (outcome, credits) -> {
            call("share", conversation -> {
                conversation.share(pool, outcome, credits);
                return credits;
            });
            requireFinite("share", pool, credits);
        };
    }

    private boolean isLinear() {
        return !declared.has("share");
    }

    private ShownPool shown(Exposure exposure) {
        return new ShownPool(exposure, declared.has("takes_counts"));
    }

    private <T> T call(String function, Script.Call<T> call) {
        return script.call(function, declared.line(function), conversation -> {
            conversation.configure(arguments);
            return call.make(conversation);
        });
    }

    private void requireFinite(String function, ShownPool pool, double[] values) {
        for (int member = 0; member < pool.size; member++) {
            if (!Double.isFinite(values[member])) {
                throw new ScriptFailure(function + "() returned " + values[member] + " for member " + (member + 1)
                                + ", whose loss on death is " + pool.exposure.lossOnDeath(member) + " and q "
                                + pool.exposure.deathProbability(member) + "; return a finite number for each")
                        .in(script.file, function, declared.line(function));
            }
        }
    }
}
