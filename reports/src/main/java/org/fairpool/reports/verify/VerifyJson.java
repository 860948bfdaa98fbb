package org.fairpool.reports.verify;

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
import org.fairpool.verification.PoolYear;
import org.fairpool.verification.Report;
import org.jspecify.annotations.Nullable;

/** The JSON form of a verification. */
public record VerifyJson(long seed, boolean passed, List<PluginJson> plugins) {
    /** The verdicts on one plugin. */
    public record PluginJson(
            String id, String kind, boolean passed, List<InvariantJson> invariants, List<String> warnings) {}

    /** The verdict on one invariant. */
    public record InvariantJson(
            String id,
            boolean claimed,
            String verdict,
            String method,
            String detail,
            @Nullable Map<String, Object> counterexample,
            List<Bias> fading,
            int judged,
            int declined,
            @Nullable Double detectableBias) {}

    static VerifyJson of(List<Judged> judged, long seed) {
        List<PluginJson> plugins = judged.stream()
                .map(one -> new PluginJson(
                        one.id(),
                        one.kind().word(),
                        one.report().passed(),
                        invariants(one.report()),
                        one.report().warnings()))
                .toList();
        return new VerifyJson(seed, plugins.stream().allMatch(PluginJson::passed), plugins);
    }

    /** A plugin's {@code invariants[]}. */
    public static List<InvariantJson> invariants(Report report) {
        return report.findings().stream()
                .map(finding -> invariant(finding, report.seed()))
                .toList();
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
                finding.fading(),
                finding.judged(),
                finding.declined(),
                finding.detectableBias().isPresent() ? finding.detectableBias().getAsDouble() : null);
    }

    /** Keys that do not apply to the case are left out. */
    static Map<String, Object> counterexample(Counterexample found, long seed) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("fault", found.fault());
        found.due().ifPresent(due -> json.put("due", due));
        found.got().ifPresent(got -> json.put("got", got));
        json.put("seed", seed);
        json.put("arguments", found.arguments());
        found.pool().ifPresent(pool -> json.putAll(year(pool, found.endStates())));
        if (!found.history().isEmpty()) {
            json.put(
                    "history",
                    found.history().stream()
                            .map(past -> year(past.pool(), past.endStates()))
                            .toList());
        }
        return json;
    }

    private static Map<String, Object> year(Pool pool, List<Integer> endStates) {
        Map<String, Object> json = new LinkedHashMap<>();
        if (!pool.year().equals(PoolYear.PLAIN)) {
            json.put("year", pool.year().number());
            json.put("reserve", pool.year().reserve());
            json.put("poolReturn", pool.year().poolReturn());
            json.put("expectedReturn", pool.year().expectedReturn());
        }
        Exposure exposure = pool.exposure();
        int[] classes = pool.classes();
        List<Map<String, Object>> members = new ArrayList<>();
        for (int index = 0; index < pool.size(); index++) {
            Map<String, Object> member = member(pool, exposure, index);
            if (pool.randomRates()) {
                member.put("class", classes[index]);
                member.put("swings", pool.members().get(index).swings());
            }
            if (!endStates.isEmpty()) {
                member.put("endState", endStates.get(index));
                member.put("died", endStates.get(index) == pool.death());
            }
            members.add(member);
        }
        json.put("members", members);
        if (pool.randomRates()) {
            json.put("covariance", pool.covariance());
        }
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
