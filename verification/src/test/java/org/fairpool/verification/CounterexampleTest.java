package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Parameter;
import org.junit.jupiter.api.Test;

/** How a fault is made small and put into words. */
class CounterexampleTest {
    private static final Person PLAIN = Person.of(1000, 0.1);

    @Test
    void aMemberIsDescribedByWhatIsUnusual() {
        assertThat(PLAIN).hasToString("balance 1000, q 0.1");
        assertThat(PLAIN.swinging(0.05, -0.01).withBenefit(300).aged(70, 1, 2, 3))
                .hasToString(
                        "balance 1000, q 0.1 +/- 0.05 -/+ 0.01 in shock 2, death benefit 300, age 70, female, state 2,"
                                + " yearsInPool 3");
        // Factors of 1 and 3 average 1.4.
        assertThat(Person.of(700, 0.1).withHealth(new double[] {0.8, 0.2}, 1, 3).scaled(2))
                .hasToString("balance 1400, q 0.1, a survivor loses 400 (80%) or -1600 (20%)");
    }

    @Test
    void aRuleSeesTheMemberAsDescribed() {
        Person frail = Person.of(1400, 0.1).withBenefit(400).withHealth(new double[] {0.8, 0.2}, 1, 3);
        Exposure pool = Pool.of(frail.scaled(2).aged(70, 1, 0, 0)).exposure();
        assertThat(pool.probability(0, 1)).isCloseTo(0.18, within(1e-15));
        assertThat(pool.expectedLoss(0)).isCloseTo(200, within(1e-9));
        assertThat(pool.age(0)).isEqualTo(70);
    }

    @Test
    void circumstancesListTenMembersAndTheirFates() {
        Arguments given = Arguments.none().with(Parameter.number("power", "A power"), 2.5);
        Counterexample fault = Counterexample.of("wrong", 1, 2);
        assertThat(fault.in(Pool.of(PLAIN, PLAIN), 0, 1).under(given).circumstances())
                .isEqualTo("\n  with power=2.5\n  member 1: balance 1000, q 0.1; survives\n  member 2: balance 1000, q"
                        + " 0.1; dies");
        assertThat(fault.in(Pool.of(PLAIN.withHealth(new double[] {0.5, 0.5}, 1, 1)), 1)
                        .circumstances())
                .endsWith("; survives in state 1");
        assertThat(fault.in(new Pool(Collections.nCopies(10, PLAIN))).circumstances())
                .endsWith("member 10: balance 1000, q 0.1");
        assertThat(fault.in(new Pool(Collections.nCopies(11, PLAIN))).circumstances())
                .endsWith("member 10: balance 1000, q 0.1\n  and more, 11 members in all");
    }

    @Test
    void aFactThatSetsOneMemberApartIsGivenForAll() {
        Pool pool = Pool.of(PLAIN.swinging(0.0, -0.05), PLAIN.aged(80, 1, 0, 0));
        assertThat(Counterexample.of("wrong").in(pool).circumstances())
                .contains("q 0.1 -/+ 0.05 in shock 2, age 65, male\n", "q 0.1, age 80, female");
    }

    @Test
    void numbersAreWrittenWithoutRoundingNoise() {
        assertThat(Stream.of(0.1 + 0.2, 1e12, 1e-9, Double.NaN).map(Wording::number))
                .containsExactly("0.3", "1000000000000", "1E-9", "NaN");
        assertThat(Wording.rounded(1234.5, 2)).isEqualTo(1200);
    }

    private static Pool shrunk(Shrinkable<Pool> start, Predicate<Pool> fails) {
        Counterexample fault = Counterexample.of("wrong");
        return Shrinking.smallest(
                        start,
                        fault.in(start.value()),
                        pool -> Optional.of(pool).filter(fails).map(fault::in))
                .pool()
                .orElseThrow();
    }

    private static Shrinkable<Pool> numbered(int size) {
        return Shrinkable.unshrinkable(new Pool(
                IntStream.range(0, size).mapToObj(i -> Person.of(i, 0.5)).toList()));
    }

    @Test
    void aLargePoolShrinksToTheSizeAtWhichItFails() {
        assertThat(shrunk(numbered(100), pool -> pool.size() >= 37).size()).isEqualTo(37);
        assertThat(shrunk(numbered(100), pool -> true).size()).isOne();
    }

    @Test
    void aLargePoolShrinksToTheFewWhoMatter() {
        List<Person> pair = List.of(Person.of(77, 0.5), Person.of(431, 0.5));
        assertThat(shrunk(numbered(500), pool -> pool.members().containsAll(pair))
                        .members())
                .isEqualTo(pair);
    }

    @Test
    void aSmallPoolLosesWhoeverDoesNotMatter() {
        assertThat(shrunk(numbered(10), pool -> pool.members().contains(Person.of(9, 0.5)))
                        .members())
                .containsExactly(Person.of(9, 0.5));
    }

    @Test
    void aRandomPoolShrinksToThePlainestMember() {
        Shrinkable<Pool> start = RandomPools.of(1, Map.of()).examined().stream()
                .filter(pool -> pool.value().size() > 2)
                .findFirst()
                .orElseThrow();
        assertThat(shrunk(start, pool -> true).members()).containsExactly(Person.of(1000, 0.5));
    }

    @Test
    void whatAPluginThrowsComesWithItsLineAndAdvice() {
        assertThat(SoundnessFault.thrown("f()", new IllegalStateException("no")).getMessage())
                .matches("f\\(\\) threw java.lang.IllegalStateException: no \\(CounterexampleTest.java, line \\d+\\)");
        assertThat(SoundnessFault.thrown("f()", new NoClassDefFoundError("com/x/Y")))
                .hasMessageContaining("shade");
        assertThat(SoundnessFault.thrown("f()", new NoClassDefFoundError("org/fairpool/api/Y")))
                .hasMessageContaining("newer or different SPI");
        assertThat(SoundnessFault.thrown("f()", new NoSuchMethodError()))
                .hasMessageContaining("newer or different SPI");
        assertThat(SoundnessFault.thrown("f()", BadInputException.unknownFact("x")))
                .hasMessageContaining("`fact: ");
        SoundnessFault refusal =
                SoundnessFault.thrown("f()", new BadInputException("too old")).about("her");
        assertThat(refusal).hasMessage("f() refused: too old, for her");
        assertThat(refusal.refusal()).isTrue();
    }

    @Test
    void theLineIsThePluginsOwnAndNotTheJdksOrTheSpis() {
        Function<Runnable, String> thrown = call -> OneCheck.get(caller -> {
            try {
                caller.call("f()", call);
                return "";
            } catch (SoundnessFault e) {
                return e.getMessage();
            }
        });
        assertThat(thrown.apply(() -> List.of().get(0))).contains("(CounterexampleTest.java");
        assertThat(thrown.apply(() -> Pool.of(PLAIN).exposure().balance(5))).contains("(CounterexampleTest.java");
    }

    @Test
    void verdictsSayWhatWasTriedAndWhyNot() {
        RunningVerdicts verdicts = new RunningVerdicts("pool");
        verdicts.judged("sound", Evidence.SAMPLING, Optional.empty());
        verdicts.judged("sound", Evidence.ENUMERATION, Optional.empty());
        verdicts.judged("sound", Evidence.ENUMERATION, Optional.empty());
        verdicts.declined("too small");
        verdicts.declined("too large");
        verdicts.list("unjudged", true);
        verdicts.remark("needless", "There is no such thing");
        verdicts.judged("fair", Evidence.STATISTICS, Optional.of(Counterexample.of("first")));
        verdicts.judged("fair", Evidence.SAMPLING, Optional.of(Counterexample.of("second")));
        verdicts.remark("fair", "It fades");
        verdicts.judged("kept", Evidence.SAMPLING, Optional.empty());

        assertThat(verdicts.findings())
                .extracting(finding -> finding.verdict() + "/" + finding.method() + "/" + finding.detail())
                .containsExactly(
                        "HOLDS/enumeration, sampling/2 pools by enumeration, 1 pool by sampling; some were declined: too"
                                + " small",
                        "SKIPPED/none/every case was declined: too small",
                        "SKIPPED/none/There is no such thing",
                        "FAILS/statistics/first. It fades",
                        "HOLDS/sampling/1 pool by sampling");
        assertThat(verdicts.failed("fair")).isTrue();
        assertThat(verdicts.failed("kept")).isFalse();
        assertThat(new Report("id", 1, verdicts.findings()).passed()).isTrue();

        verdicts.unsound(Counterexample.of("broken"));
        Report report = new Report("id", 1, verdicts.findings());
        assertThat(report.finding("kept").explanation()).contains("not sound");
        assertThat(report.passed()).isFalse();
        assertThat(new RunningVerdicts("pool").findings().get(0).detail()).startsWith("nothing could be judged");
    }
}
