package org.fairpool.reports.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.reports.pool.Search.Domain;
import org.fairpool.reports.pool.Search.Found;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search, on made-up metrics whose crossings are known. */
class SearchTest {
    private static final Domain REALS = new Domain(BigDecimal.ONE, BigDecimal.valueOf(100), 6, false);
    private static final Domain COUNTS = new Domain(BigDecimal.ONE, BigDecimal.valueOf(100), 0, true);
    private static final int PATHS = 20_000;

    private static Search exact(String target, Domain domain, DoubleUnaryOperator metric) {
        return new Search(
                Target.parse(target),
                domain,
                PATHS,
                (value, paths) -> new Estimate(metric.applyAsDouble(value.doubleValue()), 0));
    }

    /** 1/√x, which is 0.3 at 100/9. Its noise is either common to all values or each one's own. */
    private static Search noisy(int seed, boolean common) {
        return new Search(Target.parse("incomeSd<=0.3"), REALS, PATHS, (value, paths) -> {
            double truth = 1 / Math.sqrt(value.doubleValue());
            double error = 0.5 * truth / Math.sqrt(paths);
            Random noise =
                    new Random(new Random(seed * 1_000_003L + (common ? 0 : value.hashCode())).nextLong() * 31 + paths);
            noise.nextLong();
            return new Estimate(truth + error * noise.nextGaussian(), error);
        });
    }

    @Test
    void withoutNoiseItFindsTheRootFromTheSideThatMeetsTheTarget() {
        Found more = exact("incomeSd>=2", REALS, Math::log).run().orElseThrow();
        Found less = exact("incomeSd<=2", REALS, Math::log).run().orElseThrow();

        assertThat(more.step().at()).isBetween(Math.exp(2), Math.exp(2) + 1e-6);
        assertThat(less.step().at()).isBetween(Math.exp(2) - 1e-6, Math.exp(2));
        assertThat(more.low().doubleValue()).isBetween(Math.exp(2) - 1e-6, Math.exp(2));
    }

    @Test
    void aCountIsTheFirstThatMeetsTheTarget() {
        Found found =
                exact("incomeSd<=30%", COUNTS, x -> 1 / Math.sqrt(x)).run().orElseThrow();

        assertThat(found.step().at()).isEqualTo(12);
        assertThat(found.low()).isEqualByComparingTo("12");
        assertThat(found.high()).isEqualByComparingTo("12");
    }

    @Test
    void aJumpIsFoundInFewSteps() {
        Search search = exact("incomeSd>=0.001", REALS, x -> x < 37.25 ? 0 : 1);

        assertThat(search.run().orElseThrow().step().at()).isCloseTo(37.25, within(1e-6));
        assertThat(search.steps()).hasSizeLessThan(60);
    }

    @Test
    void endsOnOneSideGiveNothing() {
        assertThat(exact("incomeSd<=9", REALS, Math::log).run()).isEmpty();
        assertThat(exact("incomeSd>=9", REALS, Math::log).run()).isEmpty();
    }

    /** At a true 95%, fewer than 920 of 1,000 has a chance of 1 in 50,000. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRangeHoldsTheRootNineteenTimesInTwenty(boolean common) {
        int held = 0;
        double width = 0;
        double work = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Search search = noisy(seed, common);
            Found found = search.run().orElseThrow();
            held += found.low().doubleValue() <= 100 / 9.0
                            && 100 / 9.0 <= found.high().doubleValue()
                    ? 1
                    : 0;
            width += found.high().subtract(found.low()).doubleValue() / 1000;
            work += search.steps().stream().mapToDouble(Search.Step::paths).sum() / PATHS / 1000;
        }

        assertThat(held).isGreaterThanOrEqualTo(920);
        // By the delta method, x has a relative error of 1/√paths.
        double expected = 2 * 1.96 * (100 / 9.0) / Math.sqrt(PATHS);
        assertThat(width).isBetween(0.9 * expected, 1.25 * expected);
        assertThat(work).isLessThan(20);
    }
}
