package org.fairpool.cli.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fairpool.cli.Cli;
import org.fairpool.cli.SampleCommand;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.reports.Reports;
import org.fairpool.reports.price.PriceResult;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class FiguresCommandTest {
    @TempDir
    Path out;

    private static Chart race() {
        double[] x = {1, 2, 4};
        Chart.Builder chart = Chart.of("race", "Race", Axis.of("Year", ""), Axis.of("Income", "a year"))
                .caption("Bands hold all.");
        for (int contender = 1; contender <= 3; contender++) {
            double[] middle = {1000, 1000 + 500 * contender, 3000};
            chart.view("all").fan("rule " + contender, x, new double[3], middle, new double[] {4000, 4000, 4000});
        }
        return chart.view("Luck / size", Axis.percent("Luck", ""))
                .estimates("rule 2", x, new double[] {0.08, 0.04, 0.02}, new double[] {0.01, 0.01, 0.01})
                .build();
    }

    private Document drawing(String name) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("figures").resolve(name).toFile());
    }

    @Test
    void everyViewIsDrawnAndAwkwardNamesStayText() throws Exception {
        Cli.runWith(new SampleCommand(result -> result.add(race()).note("Made up.")), "sample", "--out", out)
                .succeeded();

        Cli.run("figures", out).succeeded();

        assertThat(drawing("bars.svg").getDocumentElement().getTextContent())
                .contains("</script><img", "Amount (a year)", "Made up.");
        assertThat(drawing("bars.svg").getElementsByTagName("img").getLength()).isZero();
        assertThat(drawing("race.svg").getDocumentElement().getTextContent().lines())
                .as("three panels, each with its own axis")
                .filteredOn("4,000"::equals)
                .hasSize(3);
        assertThat(out.resolve("figures/race.svg"))
                .content()
                .as("the title and the key are drawn")
                .contains(">Race: all</text>", ">Bands hold all. Grey lines are those of the other panels.</text>");
        assertThat(drawing("race-luck-size.svg").getDocumentElement().getTextContent())
                .contains("4%");
        assertThat(out.resolve("figures/race-luck-size.svg"))
                .content()
                .as("the second contender keeps the second colour")
                .contains("#d55e00")
                .doesNotContain("#0072b2", "NaN");
        assertThat(out.resolve("figures/values.tex")).content().contains("=SUM(A1) & $-$1,234.50 \\\\");
    }

    @Test
    void aPageOfVersionOneIsReadAndAnEditedFigureIsKept() throws IOException {
        Files.copy(
                Cli.file("cli/src/test/resources/compatibility/1.0/saved/model/report.html"),
                out.resolve("report.html"));
        Cli.run("figures", out, "--only", "*.tex").succeeded();
        Cli.run("figures", out, "--only", "matrix").succeeded();
        Path table = out.resolve("figures/matrix.tex");
        assertThat(table).content().contains("alive & 0.9000 & 0.1000");

        Files.writeString(table, "mine");

        Cli.run("figures", out, "--only", "matrix").refused("matrix.tex", "has been changed");
        Cli.run("figures", out, "--only", "nothing").refused("--only nothing", "states-by-age.svg");
    }

    @Test
    void javaGetsWhatTheCommandLineDoes() throws IOException {
        Path contract = Cli.file("examples/term-insurance.yaml");
        Inputs inputs = new Inputs();
        Result result = PriceResult.of(Node.read(contract, inputs), List.of(), Catalog.builtIn(), inputs);

        Path page = Reports.save(result, inputs, out);

        assertThat(out.resolve("result.json"))
                .hasContent(Cli.run("price", contract, "--format=json").out());
        assertThat(Reports.csv(result))
                .isEqualTo(Cli.run("price", contract, "--format=csv").out());
        assertThat(page).content().contains("term-insurance.yaml").doesNotContain("fairpool repeat");
        Cli.run("figures", out, "--only", "reserves*.tex").succeeded();
    }

    @Test
    void aFolderWithNoReportIsRefusedAndLeftAlone() {
        Cli.run("figures", out).refused("holds no report.html");
        Cli.run("figures", out.resolve("gone")).refused("no such file");
        assertThat(out).isEmptyDirectory();
    }
}
