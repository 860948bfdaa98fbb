package org.fairpool.cli.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.verification.Bias;
import org.fairpool.verification.Counterexample;
import org.fairpool.verification.Finding;
import org.fairpool.verification.Person;
import org.fairpool.verification.Pool;
import org.jspecify.annotations.Nullable;

/** The JSON form of a verification. */
record VerifyJson(long seed, boolean passed, List<PluginJson> plugins) {
    record PluginJson(String id, String kind, boolean passed, List<InvariantJson> invariants) {}

    record InvariantJson(
            String id,
            boolean claimed,
            String verdict,
            String method,
            String detail,
            @Nullable Map<String, Object> counterexample,
            List<Bias> fading) {}

    static VerifyJson of(List<Judged> judged, long seed) {
        List<PluginJson> plugins = judged.stream()
                .map(one -> new PluginJson(
                        one.id(),
                        one.kind().word(),
                        one.report().passed(),
                        one.report().findings().stream()
                                .map(finding -> invariant(finding, seed))
                                .toList()))
                .toList();
        return new VerifyJson(seed, plugins.stream().allMatch(PluginJson::passed), plugins);
    }

    private static InvariantJson invariant(Finding finding, long seed) {
        return new InvariantJson(
                finding.invariant(),
                finding.claimed(),
                finding.verdict().id(),
                finding.method(),
                finding.detail(),
                finding.counterexample()
                        .map(found -> counterexample(found, seed))
                        .orElse(null),
                finding.fading());
    }

    /** Keys that do not apply to the case are left out. */
    static Map<String, Object> counterexample(Counterexample found, long seed) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("fault", found.fault());
        found.due().ifPresent(due -> json.put("due", due));
        found.got().ifPresent(got -> json.put("got", got));
        json.put("seed", seed);
        json.put("arguments", found.arguments());
        found.pool().ifPresent(pool -> {
            Exposure exposure = pool.exposure();
            int[] classes = pool.classes();
            List<Map<String, Object>> members = new ArrayList<>();
            for (int index = 0; index < pool.size(); index++) {
                Map<String, Object> member = member(pool, exposure, index);
                if (pool.randomRates()) {
                    member.put("class", classes[index]);
                    member.put("swings", pool.members().get(index).swings());
                }
                if (!found.endStates().isEmpty()) {
                    member.put("endState", found.endStates().get(index));
                    member.put("died", found.endStates().get(index) == pool.death());
                }
                members.add(member);
            }
            json.put("members", members);
            if (pool.randomRates()) {
                json.put("covariance", pool.covariance());
            }
        });
        return json;
    }

    private static Map<String, Object> member(Pool pool, Exposure exposure, int index) {
        Person person = pool.members().get(index);
        Map<String, Object> member = new LinkedHashMap<>();
        member.put("id", Integer.toString(index + 1));
        member.put("balance", person.balance());
        member.put("q", person.q());
        member.put("lossOnDeath", person.lossOnDeath());
        if (!pool.deathOnly()) {
            member.put("losses", byEndState(exposure, state -> exposure.loss(index, state)));
            member.put("probabilities", byEndState(exposure, state -> exposure.probability(index, state)));
        }
        member.put("facts", person.facts());
        return member;
    }

    private static double[] byEndState(Exposure exposure, IntToDoubleFunction value) {
        return IntStream.range(0, exposure.states()).mapToDouble(value).toArray();
    }
}
