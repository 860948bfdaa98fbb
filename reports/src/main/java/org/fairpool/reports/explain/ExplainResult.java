package org.fairpool.reports.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.settlement.Explanation;
import org.fairpool.engine.settlement.Register;
import org.fairpool.engine.settlement.Sensitivity;
import org.fairpool.engine.settlement.SharingRound;
import org.fairpool.engine.settlement.YearStart;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.settle.RegisterReading;
import org.fairpool.reports.settle.RegisterRequest;
import org.jspecify.annotations.Nullable;

/**
 * What {@code explain} finds.
 *
 * <pre>
 * RegisterRequest request = new RegisterRequest(Path.of("register.csv")).rules("proportional,alive-only");
 * Result result = ExplainResult.of(request, ExplainResult.Questions.USUAL, Catalog.builtIn(), new Inputs());
 * </pre>
 */
public final class ExplainResult {
    /**
     * What is asked of the rules.
     *
     * @param members the ids to show, or none for all
     * @param draws the outcomes to simulate where no exact method applies, or null for a number that suits the pool
     * @param sensitivities whether to find each member's {@link Sensitivity}
     * @param scales how many times as large are the further pools in which to explain the members
     */
    public record Questions(
            List<String> members, @Nullable Integer draws, long seed, boolean sensitivities, List<Integer> scales) {
        /** Every member, in the pool as it is. */
        public static final Questions USUAL = new Questions(List.of(), null, 1, false, List.of());
    }

    private ExplainResult() {}

    /** What each member of a register may expect of each of the request's rules. */
    public static Result of(RegisterRequest request, Questions questions, Catalog catalog, Inputs inputs) {
        RegisterReading reading = new RegisterReading(request, "rules", catalog, inputs);
        Optional<YearStart> start = reading.yearStart();
        SharingRound round = start.map(year -> year.round(reading.ruleValues())).orElseGet(() -> {
            Register register = reading.register();
            register.warnings().forEach(inputs::warn);
            return register.round();
        });
        int[] shown = shown(round, questions.members());
        List<Prospects.Explained> explained = new ArrayList<>();
        reading.rules().forEach((label, configured) -> {
            SharingRule rule =
                    start.map(year -> year.serving(configured.value(), round)).orElse(configured.value());
            Explanation explanation = explain(
                    round, rule, questions, Arrays.copyOf(shown, Math.min(shown.length, Prospects.CHARTED_MEMBERS)));
            Map<Integer, Explanation> scaled = new LinkedHashMap<>();
            questions
                    .scales()
                    .forEach(scale -> scaled.computeIfAbsent(
                            scale, times -> times == 1 ? explanation : explain(round.times(times), rule, questions)));
            Optional<double[]> payments = start.map(
                    year -> year.payments(member -> explanation.prospect(member).survivorCredit()));
            explained.add(new Prospects.Explained(
                    label,
                    explanation,
                    payments.map(each -> member -> each[member]),
                    questions.sensitivities() ? Sensitivity.of(round, rule, questions.seed(), shown) : Map.of(),
                    scaled));
        });
        Map<String, Object> terms = reading.terms();
        return new Prospects(round, shown, explained)
                .result()
                .input(start.isPresent() ? terms : terms.getOrDefault("rules", terms))
                .seed(questions.seed())
                .build();
    }

    private static Explanation explain(SharingRound round, SharingRule rule, Questions questions, int... traced) {
        Integer draws = questions.draws();
        return Explanation.of(
                round, rule, draws == null ? Explanation.defaultDraws(round.size()) : draws, questions.seed(), traced);
    }

    private static int[] shown(SharingRound round, List<String> ids) {
        if (ids.isEmpty()) {
            return IntStream.range(0, round.size()).toArray();
        }
        return ids.stream()
                .distinct()
                .mapToInt(id -> IntStream.range(0, round.size())
                        .filter(member -> round.id(member).equals(id))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "`member`",
                                "nobody has the id " + Names.quote(id) + "; write it as the register does, such as "
                                        + Names.quote(round.id(0)))))
                .toArray();
    }
}
