package org.fairpool.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.fairpool.reports.result.VerdictGrid;
import org.fairpool.reports.result.VerdictGrid.Tone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A made-up result with every kind of section, and names that are awkward in each format. */
@Command(name = "sample", description = "Shows a made-up result.")
public final class SampleCommand extends FairpoolCommand {
    public static final List<String> NAMES = List.of(
            "</script><img src=x onerror=alert(1)>", "=SUM(A1)", "[a_b] & 50%\u001b[2J", "__proto__", "Zoë, \"老\"");

    record Document(double third, double missing, double[] values, List<String> names) {}

    @Option(names = "--read")
    Path input;

    @Option(names = "--count")
    int count;

    private final Consumer<Result.Builder> extra;

    public SampleCommand(Consumer<Result.Builder> extra) {
        this.extra = extra;
    }

    public SampleCommand() {
        this(result -> {});
    }

    @Override
    protected Result run(Context context) throws IOException {
        if (input != null) {
            context.inputs().read(input);
        }
        double[] values = {0.1 + 0.2, -1234.5, Double.NaN, 2, 1e-9};
        Result.Builder result = Result.of(new Document(1.0 / 3, Double.NaN, values, NAMES))
                .headline("The answer is " + NAMES.get(0))
                .note("These figures are made up.")
                .seed(7)
                .add(ResultTable.indexed("values", "Values", values.length)
                        .text("name", "Name", NAMES::get)
                        .number("value", "Value", Display.MONEY, i -> values[i])
                        .unit("a year")
                        .whole("row", "Row", i -> i)
                        .columnShown(Shown.CSV)
                        .build());
        addCharts(result);
        extra.accept(result);
        return result.build();
    }

    private static void addCharts(Result.Builder result) {
        double[] x = {1, 2, 3, 4, 5};
        double[] y = {1.0 / 3, -0.5, Double.NaN, 2, 1.5};
        double[] errors = {0.1, 0.2, 0.1, 0.6, Double.NaN};
        Axis amount = Axis.of("Amount", "a year");
        Chart.Builder fan = Chart.of("fan", "Fan", Axis.of("Year", ""), amount).selector("Group");
        for (String name : NAMES) {
            fan.view(name)
                    .fan(name, x, new double[] {0, -1, Double.NaN, 1, 0}, y, new double[] {1, 0, Double.NaN, 3, 4})
                    .dashed("Benchmark", x, x);
        }
        result.add(fan.build())
                .add(Chart.of("bars", "Bars", Axis.categories("Name", NAMES), amount)
                        .bars("First", y, errors)
                        .bars("Second", x)
                        .build())
                .add(Chart.of("points", "Points", Axis.categories("Rule", List.of("a", "b", "c", "d", "e")), amount)
                        .estimates("First", y, errors)
                        .estimates("Second", x, errors)
                        .reference(-3)
                        .build())
                .add(Chart.of("log", "Lines", Axis.logarithmic("Size", "members"), Axis.percent("Share", ""))
                        .line("First", new double[] {1, 10, 100, 1e3, 1e4}, y)
                        .line("Second", new double[] {1, 10, 100, 1e3, 1e4}, x)
                        .build())
                .add(Chart.of("heat", "Heat", Axis.of("Age", "years"), amount)
                        .heat("Share", new double[] {65, 66}, x, new double[][] {x, y})
                        .build())
                .add(new VerdictGrid(
                        "Verdicts",
                        "",
                        List.of(
                                new VerdictGrid.Cell(
                                        NAMES.get(0), "fair", Tone.BAD, "fails", "due 1\ngot " + NAMES.get(0)),
                                new VerdictGrid.Cell(NAMES.get(1), "fair", Tone.GOOD, "holds", ""),
                                new VerdictGrid.Cell(NAMES.get(1), "monotone", Tone.NOTED, "fails", "unclaimed"))));
    }
}
