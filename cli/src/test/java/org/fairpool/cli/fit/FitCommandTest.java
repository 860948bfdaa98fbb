package org.fairpool.cli.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.MatrixRoot;
import org.fairpool.api.Sex;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.projection.HealthProjection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class FitCommandTest {
    private static final Path PANEL = Cli.file("examples/panel.csv");
    private static final Path DEATHS = Cli.file("examples/data/made-up-deaths.csv");
    private static final String STATES = "--states=good,poor,dead";

    @TempDir
    Path folder;

    private double[][] year(String covariates) {
        Node model = Node.parse(
                "model", "{id: ordered-probit, file: out/model.csv, covariates: " + covariates + "}", folder);
        Basis basis = Catalog.builtIn().model(model, new Inputs()).value();
        return HealthProjection.of(basis, Life.of(75, Sex.MALE, 0)).matrix();
    }

    @Test
    void fitsTheExampleAndTheModelLoadsIt() {
        JsonNode fit = Cli.json("fit", PANEL, STATES, "--covariates=age,female", "--out", folder.resolve("out"));
        assertThat(fit.get("logLikelihood").asDouble()).isCloseTo(-4423.3501, within(5e-5));
        assertThat(fit.get("cuts").get(0).asDouble()).isCloseTo(4.5593, within(5e-5));
        assertThat(fit.get("cuts").get(1).asDouble()).isCloseTo(4.9808, within(5e-5));
        JsonNode beta = fit.get("coefficients");
        double index = 75 * beta.get("age").asDouble() + beta.get("female").asDouble();
        double[][] year = year("{female: 1}");
        assertThat(MatrixRoot.product(year, year)[0][0])
                .isCloseTo(
                        new NormalDistribution()
                                .cumulativeProbability(fit.get("cuts").get(0).asDouble() - index),
                        within(1e-9));
    }

    @Test
    void awkwardTextSurvivesTheFileAndStaysText() throws IOException {
        String text = Files.readString(PANEL)
                .replace("female", "group")
                .replace(",1,", ",\"=SUM(A1,5%)\",")
                .replace(",0,", ",+x,");
        Path renamed = Files.writeString(folder.resolve("panel.csv"), text);
        Cli.json("fit", renamed, STATES, "--covariates=age,group", "--out", folder.resolve("out"));
        assertThat(folder.resolve("out/model.csv")).content().doesNotContain(",=", ",+");
        double[][] byText = year("{group: '=SUM(A1,5%)'}");
        Cli.json("fit", PANEL, STATES, "--covariates=age,female", "--out", folder.resolve("out"));
        assertThat(byText[1]).containsExactly(year("{female: 1}")[1], within(1e-12));
    }

    @Test
    void aRefusedFitWritesNoModel() {
        Cli.run("fit", PANEL, STATES, "--covariates=female,female^2", "--out", folder.resolve("out"))
                .refused("'female^2'", "collinear");
        assertThat(folder.resolve("out/model.csv")).doesNotExist();
    }

    @Test
    void theExamplesParametersAreTheFitOfItsDeaths() {
        Cli.json("fit", DEATHS, "--model=lee-carter", "--out", folder);
        assertThat(folder.resolve("model.csv"))
                .hasSameTextualContentAs(Cli.file("examples/data/made-up-lee-carter.csv"));
        assertThat(folder.resolve("report.html")).content().contains("Life expectancy at 65", "Residuals");
    }

    @Test
    void theIntensityModelLoadsItsFit() {
        String moves = "--moves=good-poor,good-dead,poor-good,poor-dead";
        JsonNode fit = Cli.json("fit", PANEL, "--model=intensity", moves, "--out", folder);
        Node model = Node.parse("model", "{id: intensity, file: model.csv}", folder);
        double[][] year = HealthProjection.of(
                        Catalog.builtIn().model(model, new Inputs()).value(), Life.of(75, Sex.MALE, 0))
                .matrix();
        // Four intensities for four free chances: two years of the model are the panel's own shares.
        JsonNode fromPoor = fit.at("/counts/1");
        double all = fromPoor.valueStream().mapToDouble(JsonNode::asDouble).sum();
        assertThat(MatrixRoot.product(year, year)[1][2])
                .isCloseTo(fromPoor.get(2).asDouble() / all, within(1e-7));
    }

    @Test
    void anOptionOfAnotherModelIsRefused() {
        Cli.run("fit", DEATHS, "--model=cbd", "--covariates=age").refused("--covariates", "no use");
        Cli.run("fit", DEATHS, "--model=cbd", "--years=2000-2001", "--out", folder.resolve("out"))
                .refused("three years");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
