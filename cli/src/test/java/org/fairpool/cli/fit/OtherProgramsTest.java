package org.fairpool.cli.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The answers of the R packages StMoMo 0.4.1 and msm 1.7, on their own data, which the project may not hold. */
@EnabledIfSystemProperty(
        named = "fairpool.outside",
        matches = ".+",
        disabledReason = "the property fairpool.outside does not name a folder of publishers' files")
class OtherProgramsTest {
    private static Path file(String name) {
        return Path.of(System.getProperty("fairpool.outside"), name);
    }

    private static void assertFigures(JsonNode fit, double relative, Map<String, Double> expected) {
        expected.forEach((pointer, value) ->
                assertThat(fit.at(pointer).asDouble()).as(pointer).isCloseTo(value, withinPercentage(100 * relative)));
    }

    @Test
    void leeCarterEqualsStMoMo() {
        assertFigures(
                Cli.json("fit", file("stmomo/ew-males.csv"), "--model=lee-carter", "--ages=55-89"),
                1e-6,
                Map.of(
                        "/logLikelihood", -15163.7795,
                        "/deviance", 11534.1398,
                        "/drift/0", -0.6636039,
                        "/covariance/0/0", 0.8612597 * 0.8612597,
                        "/parameters/k/50", -21.758047,
                        "/parameters/a/10", -3.6828517,
                        "/parameters/b/10", 0.03506008));
    }

    @Test
    void cairnsBlakeDowdEqualsStMoMo() {
        assertFigures(
                Cli.json("fit", file("stmomo/ew-males.csv"), "--model=cbd", "--ages=55-89"),
                1e-5,
                Map.of(
                        "/logLikelihood", -17458.6215,
                        "/deviance", 16261.4271,
                        "/drift/0", -0.01963995,
                        "/drift/1", 0.000276921,
                        "/covariance/0/0", 7.513796e-4,
                        "/covariance/0/1", 2.069068e-5,
                        "/covariance/1/1", 1.495221e-6,
                        "/parameters/k1/50", -3.6311962,
                        "/parameters/k2/50", 0.10616114));
    }

    @Test
    void intensitiesEqualMsm() {
        JsonNode fit = Cli.json(
                "fit",
                file("msm/cav.csv"),
                "--model=intensity",
                "--column=id=PTNUM",
                "--time=years",
                "--moves=1-2,1-4,2-1,2-3,2-4,3-2,3-4",
                "--exact-death");
        assertThat(-2 * fit.get("logLikelihood").asDouble()).isCloseTo(3968.7979, within(1e-4));
        assertFigures(
                fit.get("intensities"),
                1e-4,
                Map.of(
                        "/1/2", 0.127874, "/1/4", 0.042485, "/2/1", 0.225101, "/2/3", 0.342594, "/2/4", 0.040268,
                        "/3/2", 0.130624, "/3/4", 0.306458));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lee-carter", "cbd"})
    void theHumanMortalityDatabasesCountsFitAsTheyAre(String model) {
        JsonNode fit = Cli.json(
                "fit",
                file("hmd-counts/AUS.Deaths_1x1.txt"),
                "--exposures",
                file("hmd-counts/AUS.Exposures_1x1.txt"),
                "--model=" + model,
                "--ages=55-100",
                "--sex=male");
        assertThat(fit.get("cells").asInt()).isEqualTo(46 * 31);
        assertThat(fit.at("/drift/0").asDouble()).isNegative();
    }
}
