package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class VerifierTest {
    private static final Verifier VERIFIER = Verifier.seeded(7);
    private static final Stubs.Rule PROPORTIONAL =
            Stubs.rule(Stubs::proportional).small();

    @Test
    void reportsEveryInvariantWithItsEvidence() {
        Report report = VERIFIER.verify(Stubs.rule(Stubs::proportional).claiming(Invariant.FAIR));
        assertThat(report.id()).isEqualTo("stub");
        assertThat(report.seed()).isEqualTo(7);
        assertThat(report.findings().stream().map(Finding::invariant))
                .containsExactlyElementsOf(
                        Arrays.stream(Invariant.values()).map(Invariant::id).toList());
        assertThat(report.findings().stream().filter(Finding::claimed).map(Finding::invariant))
                .containsExactly("sound", "fair");
        assertThat(report.finding("fair").method()).isEqualTo("enumeration, statistics");
        assertThat(report.finding("fair").detail())
                .matches("\\d{3,} pools by enumeration, 7 pools by statistics that would show a bias of [\\d.]+%");
        assertThat(report.finding("fair").detectableBias()).isPresent();
        assertThat(report.finding("sound")).returns(382 + 9, Finding::judged).returns(0, Finding::declined);
        assertThat(report.warnings()).isEmpty();
        assertThat(report.finding("sound").detail()).isEqualTo("382 pools by enumeration, 9 pools by sampling");
        assertThat(report.finding("survivors-only").verdict()).isEqualTo(Verdict.FAILS);
        assertThat(report.finding("survivors-only").method()).isEqualTo("enumeration");
        assertThat(report.passed()).isTrue();
        assertThatThrownBy(() -> report.finding("nice")).hasMessage("stub has no invariant 'nice'");
    }

    @Test
    void aSeedReplaysItsPoolsAndAnotherDrawsOthers() {
        Function<Long, List<Pool>> pools = seed -> RandomPools.of(seed, Map.of()).examined().stream()
                .map(Shrinkable::value)
                .toList();
        List<Pool> drawn = pools.apply(1L);
        assertThat(drawn).isEqualTo(pools.apply(1L)).isNotEqualTo(pools.apply(2L));
        assertThat(drawn).anyMatch(pool -> pool.scenarios() == 4 && !pool.deathOnly());
        assertThat(drawn).flatMap(Pool::members).allSatisfy(person -> {
            assertThat(person.lossOnDeath()).isBetween(0.0, person.balance());
            IntStream.range(0, 4)
                    .forEach(scenario -> assertThat(person.rate(scenario)).isBetween(0.05 * person.q(), 1.0));
            assertThat(person.survivals().stream()
                            .mapToDouble(way -> way.share() * way.loss())
                            .sum())
                    .isBetween(-1e-12 * person.balance(), person.balance());
        });
    }

    @Test
    void anAuthorsInvariantIsShrunkToThePlainestPool() {
        Report report = VERIFIER.withInvariant(
                        "no-10000",
                        trial -> !Stubs.any(
                                trial.exposure(), i -> trial.exposure().lossOnDeath(i) == 10_000))
                .withInvariant(
                        "chances",
                        trial -> Math.abs(IntStream.range(0, trial.outcomes())
                                                .mapToDouble(trial::probability)
                                                .sum()
                                        - 1)
                                < 1e-12)
                .withInvariant("asserts", trial -> {
                    throw new AssertionError("too dear");
                })
                .verify(PROPORTIONAL);
        assertThat(report.finding("no-10000").explanation())
                .isEqualTo("it is false of this pool\n  member 1: balance 10000, q 0.5");
        assertThat(report.finding("no-10000").broken()).isTrue();
        assertThat(report.finding("chances").verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(report.finding("asserts").detail()).contains("too dear");
    }

    @Test
    void aFixedPoolLosesTheMembersWhoDoNotMatter() {
        Report report = VERIFIER.withInvariant(
                        "young",
                        trial -> !Stubs.any(
                                trial.exposure(), i -> trial.exposure().age(i) == 91))
                .verify(PROPORTIONAL);
        assertThat(report.finding("young").explanation()).endsWith("pool\n  member 1: balance 4000, q 0.5, age 91");
    }

    @Test
    void refusesOptionsThatMakeNoSense() {
        assertThatThrownBy(() -> VERIFIER.withInvariant("fair", trial -> true)).hasMessageContaining("already");
        assertThatThrownBy(() -> VERIFIER.withInvariant("a", trial -> true).withInvariant("a", trial -> true))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> VERIFIER.withFact("income")).hasMessageContaining("income");
        assertThatThrownBy(() -> VERIFIER.withPatience(Duration.ZERO)).hasMessageContaining("above 0");
    }

    @Test
    void membersCanBeGivenTheAuthorsFacts() {
        Set<Double> seen = ConcurrentHashMap.newKeySet();
        LinearRule byIncome = Stubs.linear(pool -> member -> {
            seen.add(pool.fact("income", member));
            return pool.fact("income", member);
        });
        Report report = VERIFIER.withFact("income", 10, 20, 50)
                .verify(Stubs.rule(byIncome::prepare)
                        .claiming(Invariant.SYMMETRIC, Invariant.SCALE_FREE)
                        .small());
        assertThat(report.passed()).isTrue();
        assertThat(seen).containsExactlyInAnyOrder(10.0, 20.0, 50.0);
    }

    @Test
    void aClaimOnPoolsThatAreAllDeclinedIsSkippedWithTheReason() {
        Report report =
                VERIFIER.verify(PROPORTIONAL.only(pool -> pool.size() == 1 && pool.deathRateCovariance(0, 0) == 0));
        Finding finding = report.finding("fair-systematic");
        assertThat(finding.verdict()).isEqualTo(Verdict.SKIPPED);
        assertThat(finding.method()).isEqualTo("none");
        assertThat(finding.detail()).isEqualTo("every case was declined: not for me");
        assertThat(report.finding("sound").detail())
                .endsWith("; " + report.finding("sound").declined() + " declined: not for me");
        assertThat(finding.judged()).isZero();
        assertThat(finding.declined()).isGreaterThan(100);
        assertThat(report.warnings())
                .contains("fair was judged on only 0 pools of two or more members; the rule declined the rest");
        assertThat(report.passed()).isTrue();
    }

    @Test
    void aRequiredInvariantThatWasJudgedOnNoPoolFails() {
        Report report =
                VERIFIER.requiring(Invariant.FAIR_SYSTEMATIC).verify(PROPORTIONAL.only(pool -> pool.size() == 7));
        assertThat(report.findings())
                .filteredOn(Finding::broken)
                .extracting(Finding::detail)
                .containsExactly("it is required, and could not be judged, since every case was declined: not for me");
    }

    @Test
    void aColumnIsNoticedAndTriedAtTheValuesThatTheRuleTakes() {
        Stubs.Rule rule = Stubs.rule(
                        Stubs.linear(pool -> member -> pool.balance(member) / pool.fact("income", member))::prepare)
                .claiming(Invariant.FAIR)
                .small();
        Report report = VERIFIER.verify(rule);
        assertThat(report.passed()).isTrue();
        assertThat(report.warnings()).first().asString().contains("the column 'income'", "but for 0, at which");
        assertThat(VERIFIER.withFact("income", 0, 5).verify(rule).passed()).isFalse();
    }

    @Test
    void poolsAreDrawnFromTheUsersOwnMembers() {
        Person odd = Person.of(4321, 0.0123).knowing(Map.of("grade", 77.0));
        Stubs.Rule rule = Stubs.tampered((pool, outcome, credits) ->
                        Stubs.skim(pool, credits, pool.fact("grade", 0) == 77 && pool.balance(0) == 4321 ? 0.1 : 0))
                .small();
        assertThat(VERIFIER.verify(rule).passed()).isTrue();
        Report report = VERIFIER.withMembers(List.of(odd, Person.of(1000, 0.1).knowing(Map.of("grade", 5.0))))
                .verify(rule);
        assertThat(report.finding("fair").explanation()).contains("member 1: balance 4321, q 0.0123, grade 77");
        assertThat(report.warnings()).noneMatch(warning -> warning.contains("column"));
    }

    @Test
    void aLinearRuleThatFavoursAPlaceIsOnlyWarnedOfCounts() {
        Report report = VERIFIER.verify(Stubs.linear(pool -> member -> member + 1));
        assertThat(report.passed()).isTrue();
        assertThat(report.warnings()).singleElement().asString().contains("takesCounts()");
    }

    @Test
    void drawnArgumentsShrinkToTheOneThatMatters() {
        Parameter<Double> harmless =
                Parameter.number("harmless", "").range(0, 1).withDefault(0.0);
        Parameter<Double> harmful = Parameter.number("harmful", "").range(0, 1).withDefault(0.0);
        SharingRule rule = Stubs.configurable(
                List.of(harmless, harmful),
                arguments -> Stubs.tampered((pool, outcome, credits) ->
                                Stubs.skim(pool, credits, arguments.get(harmful) * (1 - arguments.get(harmful))))
                        .small());
        assertThat(VERIFIER.verify(rule)
                        .finding("fair")
                        .counterexample()
                        .orElseThrow()
                        .arguments())
                .isEqualTo("harmful=0.5");
    }

    @Test
    void claimsAreJudgedUnderTheArgumentsThatMakeThem() {
        Parameter<String> mode =
                Parameter.choice("mode", "", "pooled", "alone", "refused").withDefault("pooled");
        SharingRule rule = Stubs.configurable(List.of(mode), arguments -> switch (arguments.get(mode)) {
            case "pooled" -> PROPORTIONAL;
            case "alone" ->
                Stubs.rule(Stubs::ownLoss).claiming(Invariant.RISK_REDUCING).small();
            default -> throw new BadInputException("not that");
        });
        Report report = VERIFIER.verify(rule);
        assertThat(report.passed()).isTrue();
        assertThat(report.finding("risk-reducing").claimed()).isTrue();
        assertThat(VERIFIER.fixing(Arguments.none().with(mode, "refused"))
                        .verify(rule)
                        .finding("sound")
                        .detail())
                .isEqualTo("nothing could be judged, since every case was declined: with() refused: not that");
    }

    @Test
    void anUnsoundRuleHoldsNothingButItsOtherFaultsStillShow() {
        Report report = VERIFIER.verify(
                Stubs.tampered((pool, outcome, credits) -> credits[1] *= 2).small());
        assertThat(report.finding("sound")
                        .counterexample()
                        .orElseThrow()
                        .pool()
                        .orElseThrow()
                        .size())
                .isEqualTo(1);
        assertThat(report.finding("fair").verdict()).isEqualTo(Verdict.FAILS);
        assertThat(report.finding("scale-free").verdict()).isEqualTo(Verdict.SKIPPED);
        assertThat(report.finding("scale-free").detail()).contains("not sound");
    }

    @Test
    void aFaultInAnImpossibleOutcomeIsAWarning() {
        Report report = VERIFIER.verify(Stubs.tampered(
                        (pool, outcome, credits) -> credits[0] /= pool.probability(0, outcome.state(0)) > 0 ? 1 : 0.0)
                .small());
        assertThat(report.passed()).isTrue();
        assertThat(report.finding("sound").detail()).contains("had no chance").endsWith("member 1 is NaN");
    }

    @Test
    void anUnfairRuleIsMeasuredInGrowingPools() {
        Report report = VERIFIER.verify(
                Stubs.rule(CorrectRules::survivors).only(pool -> pool.size() % 2 == 0 && pool.size() <= 32));
        Finding fair = report.finding("fair");
        // The young member gets 3000 if only the other dies, and 1000 if both do: 840, against a due 100.
        assertThat(fair.fading().get(0).share()).isCloseTo(7.4, within(1e-12));
        assertThat(fair.fading().stream().map(Bias::members)).containsExactly(2, 8, 32);
        assertThat(fair.detail()).contains("the bias is 740% with 2, ", "falling by then as 1/n^");
        // With random rates both die with chance (0.05 × 0.15 + 0.15 × 0.45) / 2, which makes that 825.
        assertThat(report.finding("fair-systematic").fading().get(0).share()).isCloseTo(7.25, within(1e-12));
        assertThat(report.finding("self-sustaining").fading()).isEmpty();
    }

    @Test
    void anEqualSplitIsAsUnfairInAnyPool() {
        ConfiguredRule uniform = new ConfiguredRule(
                new PluginCaller(Duration.ofSeconds(10)),
                Stubs.rule(pool -> (outcome, credits) -> Arrays.fill(credits, outcome.total() / pool.size())),
                Arguments.none());
        List<Bias> biases = new ArrayList<>();
        uniform.caller().run(() -> biases.addAll(BiasBySize.measure(uniform, pool -> pool, false)));
        assertThat(biases)
                .hasSize(4)
                .allSatisfy(bias -> assertThat(bias.share()).isCloseTo(4, within(1e-9)));
        assertThat(BiasBySize.describe(biases)).endsWith("400% with 128 members: it does not fade");
    }

    @Test
    void describesHowABiasFades() {
        assertThat(BiasBySize.describe(List.of(new Bias(2, 0.9), new Bias(8, 0.4), new Bias(32, 0.2))))
                .endsWith("as 1/n^0.5");
        assertThat(BiasBySize.describe(List.of(new Bias(2, 0.4), new Bias(8, 0))))
                .endsWith("it vanishes");
        assertThat(BiasBySize.describe(List.of(new Bias(2, 0.4)))).endsWith("40% with 2 members");
        assertThat(BiasBySize.describe(List.of(new Bias(2, 0)))).contains("miss this fault");
    }

    @Test
    void aPluginThatCouldNotBeLoadedFailsSound() {
        Report report = Report.unloadable("Broken", 3, "no constructor");
        assertThat(report.passed()).isFalse();
        assertThat(report.finding("sound").explanation()).isEqualTo("no constructor");
    }

    @Test
    void aContractFailsOnlyForWhatIsClaimed() throws Throwable {
        SharingRuleContract contract = () -> PROPORTIONAL.claiming(Invariant.SURVIVORS_ONLY);
        Map<String, DynamicTest> tests =
                contract.invariants().collect(Collectors.toMap(DynamicTest::getDisplayName, test -> test));
        assertThat(tests).hasSize(14);
        assertThatThrownBy(tests.get("warning").getExecutable()::execute)
                .isInstanceOf(TestAbortedException.class)
                .hasMessageContaining("not for me");
        tests.get("sound").getExecutable().execute();
        tests.get("fair (not claimed)").getExecutable().execute();
        assertThatThrownBy(tests.get("survivors-only").getExecutable()::execute)
                .isInstanceOf(AssertionFailedError.class)
                .hasMessageContainingAll("stub: survivors-only fails", "member 2: balance 6000", "-Dfairpool.seed=");
        assertThatThrownBy(tests.get("risk-reducing (not claimed)").getExecutable()::execute)
                .isInstanceOf(TestAbortedException.class);
    }

    @Test
    void aRequiredInvariantFailsARuleThatDoesNotClaimIt() {
        Report report = VERIFIER.requiring(Invariant.SURVIVORS_ONLY)
                .requiring(Invariant.FAIR)
                .verify(PROPORTIONAL.claiming(Invariant.FAIR));
        assertThat(report.findings().stream().filter(Finding::broken).map(Finding::invariant))
                .containsExactly("survivors-only");
        assertThat(report.finding("survivors-only").detail()).contains("required here, though the rule does not claim");
        assertThat(report.finding("fair").claimed()).isTrue();
        assertThat(report.finding("fair").detail()).doesNotContain("required");
    }

    @Test
    void aRequiredInvariantIsJudgedUnderArgumentsThatDropTheClaim() {
        Parameter<Boolean> skim = Parameter.flag("skim", "").withDefault(false);
        SharingRule rule = Stubs.configurable(
                List.of(skim),
                arguments -> arguments.get(skim)
                        ? Stubs.tampered((pool, outcome, credits) -> Stubs.skim(pool, credits, 0.1))
                                .claiming(Invariant.SELF_SUSTAINING)
                                .small()
                        : PROPORTIONAL.claiming(Invariant.FAIR));
        assertThat(VERIFIER.verify(rule).passed()).isTrue();
        Finding fair = VERIFIER.requiring(Invariant.FAIR).verify(rule).finding("fair");
        assertThat(fair.broken()).isTrue();
        assertThat(fair.explanation()).contains("with skim=true");
    }

    @Test
    void aProjectThatShipsNoPluginFailsItsTest() {
        assertThatThrownBy(() -> PluginContract.shipped(SharingRule.class))
                .hasMessageContaining("META-INF/services/org.fairpool.api.SharingRule must name one class");
    }

    @Test
    void aContractsSeedIsADecimalNumber() {
        assertThat(ContractTests.seed(null)).isEqualTo(1);
        assertThat(ContractTests.seed("010")).isEqualTo(10);
        assertThatThrownBy(() -> ContractTests.seed("7e")).hasMessageContainingAll("fairpool.seed", "7e");
    }

    @Test
    void modelsAndPlansHaveContractsToo() {
        HealthModelContract model = () -> Stubs.model(() -> SmallModel.RECOVERY);
        assertThat(model.invariants().map(DynamicTest::getDisplayName))
                .containsExactly(
                        "sound",
                        "distributions",
                        "death-absorbs",
                        "life-ends",
                        "seed-repeats",
                        "declared-mean",
                        "declared-covariance",
                        "declared-memory",
                        "revised-basis (not claimed)");
        DecumulationPlanContract plan = () -> new SpecimenPlans.Stub(entrant -> account -> 0, Optional.empty(), false);
        assertThat(plan.invariants().map(DynamicTest::getDisplayName))
                .containsExactly(
                        "sound",
                        "scale-free",
                        "non-negative",
                        "spends-account (not claimed)",
                        "second-round-self-sustaining (not claimed)",
                        "second-round-fair (not claimed)",
                        "warning");
    }
}
