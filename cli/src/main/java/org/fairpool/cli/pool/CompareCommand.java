package org.fairpool.cli.pool;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.reports.pool.ComparisonReport;
import org.fairpool.reports.pool.Heat;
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
                    "Repeats the race for each value of a scenario key, a plugin's parameter (rule.unit) or scale.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--rank-by",
            paramLabel = "METRIC",
            order = 5,
            completionCandidates = MetricIds.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    String rankBy = Metric.CERTAINTY_EQUIVALENT.id();

    @Option(
            names = "--risk-aversion",
            paramLabel = "GAMMA",
            order = 6,
            description = "Relative risk aversion, for the certainty equivalent. Default: ${DEFAULT-VALUE}.")
    double riskAversion = IncomeRisk.USUAL.riskAversion();

    @Option(
            names = "--income-floor",
            paramLabel = "SHARE",
            order = 7,
            description =
                    "The least income that it counts, as a share of the first payment. Default: ${DEFAULT-VALUE}.")
    double incomeFloor = IncomeRisk.USUAL.incomeFloor();

    /** The metrics' names, for the help. */
    static final class MetricIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Metric.values()).map(Metric::id).iterator();
        }
    }

    @Override
    protected Result run(Context context) {
        if (varied.size() > 1) {
            throw new BadInputException(
                    "--vary",
                    "takes one key; to cross it with a plugin's parameter, race that parameter's values, as in"
                            + " --rules '{id: my-rule, cap: 0.1},{id: my-rule, cap: 0.2}' --vary scale=1,10");
        }
        String vary = varied.isEmpty() ? null : varied.get(0);
        if (rules.isEmpty() && plans.isEmpty() && models.isEmpty() && vary == null) {
            throw new BadInputException(
                    "compare",
                    "there is nothing to race; give --rules, as in --rules proportional,regression, or --plans, --models or --vary");
        }
        Metric metric = metric();
        IncomeRisk risk = new IncomeRisk(riskAversion, incomeFloor);
        RaceRequest request = options.applyTo(RaceRequest.comparison(options.scenario, risk));
        request = racing(racing(racing(request, "model", models), "plan", plans), "rule", rules);
        request = showsEverything() ? request : request.keepingYearsOf(ComparisonReport.GROUPS_ON_TERMINAL);
        if (vary == null) {
            return new ComparisonReport(
                            null, List.of(new Heat(null, options.run(request, context, "Paths"))), metric, risk)
                    .result();
        }
        int equals = vary.indexOf('=');
        List<Node> values =
                Node.argument("--vary", "[" + vary.substring(equals + 1) + "]").list();
        if (equals <= 0 || values.isEmpty()) {
            throw new BadInputException("--vary", Names.quote(vary) + " is not KEY=A,B,...; write, say, scale=1,10,50");
        }
        String key = vary.substring(0, equals).strip();
        if (values.stream().map(Node::toString).distinct().count() < values.size()) {
            throw new BadInputException("--vary", "a value of " + Names.quote(key) + " is given twice; give each once");
        }
        RaceRequest unvaried = request;
        List<RaceRequest> requests = values.stream()
                .map(value -> unvaried.setting("--vary", key + "=" + value))
                .toList();
        // A fault in the last value should not wait for the races before it.
        requests.stream().skip(1).forEach(each -> each.prepare(context.catalog(), context.inputs()));
        List<Heat> heats = new ArrayList<>();
        for (Node value : values) {
            heats.add(new Heat(value, options.run(requests.get(heats.size()), context, key + "=" + value)));
        }
        return new ComparisonReport(key, heats, metric, risk).result();
    }

    private static RaceRequest racing(RaceRequest request, String kind, List<String> plugins) {
        return plugins.isEmpty() ? request : request.racing(kind, String.join(",", plugins));
    }

    private Metric metric() {
        String plain = rankBy.replaceAll("[-_' ]", "");
        return Arrays.stream(Metric.values())
                .filter(metric -> metric.id().equalsIgnoreCase(plain))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--rank-by",
                        "there is no metric " + Names.quote(rankBy) + "; "
                                + Names.advice(
                                        rankBy,
                                        Arrays.stream(Metric.values())
                                                .map(Metric::id)
                                                .toList())));
    }
}
