package org.fairpool.cli.pool;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.reports.pool.Comparison;
import org.fairpool.reports.pool.Metrics;
import org.fairpool.reports.pool.Sweep;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairpool compare}. */
@AutoService(FairpoolCommand.class)
@Command(name = "compare", description = "Races rules, plans or models head to head, on the same lives.")
public final class CompareCommand extends FairpoolCommand {
    @Mixin
    RaceOptions options;

    @Option(
            names = "--rules",
            paramLabel = "A,B,...",
            order = 1,
            description = "The rules to race; differences are from the first. One may be {id: A, parameter: value}.")
    List<String> rules = new ArrayList<>();

    @Option(names = "--plans", paramLabel = "A,B,...", order = 2, description = "The plans to race, on the same lives.")
    List<String> plans = new ArrayList<>();

    @Option(
            names = "--models",
            paramLabel = "A,B,...",
            order = 3,
            description = "The models to race, on the same random numbers.")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B,...",
            order = 4,
            description =
                    "Repeats the race for each value of a scenario key, a plugin's parameter (rule.unit) or scale. 1..10:3 is 1, 4, 7 and 10. Give it again to cross keys.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--rank-by",
            paramLabel = "METRIC",
            order = 5,
            completionCandidates = MetricIds.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String rankBy = Comparison.USUAL_RANKING.id();

    @Mixin
    RiskOptions risk;

    /** The metrics' names, for the help. */
    static final class MetricIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Metrics.ids().iterator();
        }
    }

    @Override
    protected Result run(Context context) {
        Metric metric = Metrics.named(rankBy, "--rank-by");
        Sweep sweep = Sweep.of(varied);
        RaceRequest request = options.applyTo(RaceRequest.comparison(options.scenario, risk.risk()));
        request = racing(racing(racing(request, "model", models), "plan", plans), "rule", rules);
        request = showsEverything() ? request : request.keepingYearsOf(Comparison.GROUPS_ON_TERMINAL);
        return options.study(context).compare(request, sweep, metric).result();
    }

    private static RaceRequest racing(RaceRequest request, String kind, List<String> plugins) {
        return plugins.isEmpty() ? request : request.racing(kind, String.join(",", plugins));
    }
}
