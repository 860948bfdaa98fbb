package org.fairpool.cli.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.cli.Cli;
import org.fairpool.models.rewards.HealthRewards;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Simulates whole portfolios life by life, and keeps their books. It takes only premiums and reserves from the product. */
class SurplusSimulationTest {
    private static final int PORTFOLIOS = 10_000;
    private static final int POLICIES = 100;
    private static final int DEAD = 5;
    private static final double[] START = {0.30, 0.40, 0.15, 0.10, 0.05};

    private final SplittableRandom random = new SplittableRandom(2016);

    @ParameterizedTest
    @CsvSource({"term-insurance, 10, 0", "endowment, 20, 10000"})
    void simulatedPortfoliosHaveTheExactDeviations(String scenario, int term, double endowment) {
        JsonNode exact = Cli.json("price", Cli.file("examples/" + scenario + ".yaml"));
        Basis basis = new HealthRewards().basis(Arguments.none());
        double premium = exact.get("premium").asDouble();
        double[][][] rows = new double[term][DEAD][DEAD + 1];
        double[][] reserves = new double[term + 1][DEAD];
        for (int state = 0; state < DEAD; state++) {
            for (int t = 0; t < term; t++) {
                basis.bestEstimate(Life.of(30 + t, Sex.MALE, state), rows[t][state]);
                reserves[t][state] = exact.at(
                                "/years/" + t + "/reserve/" + basis.states().get(state))
                        .asDouble();
            }
            reserves[term][state] = endowment;
        }

        double[][] accounting = new double[term + 1][PORTFOLIOS];
        for (int portfolio = 0; portfolio < PORTFOLIOS; portfolio++) {
            double[] premiums = new double[term + 1];
            double[] claims = new double[term + 1];
            for (int policy = 0; policy < POLICIES; policy++) {
                int state = draw(START);
                for (int t = 0; t <= term && state != DEAD; t++) {
                    accounting[t][portfolio] -= reserves[t][state];
                    if (t < term) {
                        premiums[t] += premium * (1 - 0.025 * state);
                        state = draw(rows[t][state]);
                        claims[t + 1] += state == DEAD ? 10_000 : 0;
                    }
                }
            }
            double fund = 0;
            for (int t = 1; t <= term; t++) {
                fund = (fund + premiums[t - 1]) * 1.06 - claims[t];
                accounting[t][portfolio] += fund;
            }
        }

        for (int t = 0; t <= term; t++) {
            JsonNode year = exact.get("years").get(t);
            assertDeviation(accounting[t], 1, year.get("accountingSurplusSd").asDouble());
            assertDeviation(
                    accounting[term],
                    Math.pow(1.06, t - term),
                    year.get("stochasticSurplusSd").asDouble());
        }
    }

    /** Within four standard errors, which a right value misses about once in 16,000 comparisons. */
    private static void assertDeviation(double[] sample, double scale, double exact) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(sample);
        double sd = scale * statistics.getStandardDeviation();
        double standardError = sd * Math.sqrt((statistics.getKurtosis() + 2) / (4.0 * PORTFOLIOS));
        assertThat(exact).isCloseTo(sd, within(4 * standardError));
    }

    private int draw(double[] chances) {
        double left = random.nextDouble();
        int outcome = 0;
        while (outcome < chances.length - 1 && left >= chances[outcome]) {
            left -= chances[outcome++];
        }
        return outcome;
    }
}
