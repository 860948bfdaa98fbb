package org.fairpool.reports.verify;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fairpool.api.Entrant;
import org.fairpool.api.Loss;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.Survivor;
import org.fairpool.api.YearRates;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Population;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.verification.Person;

/** A scenario's members as the verification kit draws them: at joining, and later in each state of its model. */
public final class ScenarioMembers {
    private static final int MOST_GROUPS = 500;
    private static final int[] LATER_YEARS = {5, 15, 30};

    private ScenarioMembers() {}

    /** Each has the balance that they paid in. Where death rates are random, joiners come both with and without that risk. */
    public static List<Person> of(Scenario scenario) {
        Population population = scenario.population();
        List<Group> groups = population.groups();
        YearRates first = population
                .pricing()
                .path(SimulatedPath.of(0, population.start(), new SplittableRandom(scenario.seed())))
                .get();
        List<Person> members = new ArrayList<>();
        int taken = Math.min(groups.size(), MOST_GROUPS);
        for (int index = 0; index < taken; index++) {
            Group group = groups.get((int) ((long) index * groups.size() / taken));
            Entrant entrant = scenario.entrant(
                    population.pricing(), group.life(), group.terms().spouse(), group.joined());
            Outlook outlook = entrant.outlook();
            Plan plan = scenario.planOf(group);
            Survivor joiner = Survivor.joining(
                            entrant, plan.plugin().schedule(plan.arguments(), entrant), group.balance())
                    .withBenefits(
                            group.terms().moneyBack() ? group.balance() : 0,
                            group.terms().deathBenefit(),
                            group.terms().deathBenefitShare());
            Person now = person(group, entrant, joiner);
            members.add(now);
            if (group.joined() == 0 && !entrant.isCouple() && outlook.years() > 0) {
                first.deathCovariance()
                        .map(covariance -> Math.min(
                                Math.sqrt(covariance.applyAsDouble(group.life(), group.life())),
                                0.9 * Math.min(now.q(), 1 - now.q())))
                        .filter(swing -> swing > 0)
                        .ifPresent(swing -> members.add(new Person(
                                now.balance(),
                                now.lossOnDeath(),
                                now.q(),
                                List.of(swing),
                                now.survivals(),
                                now.facts())));
            }
            for (int years : LATER_YEARS) {
                for (int state = 0;
                        state < outlook.death()
                                && years <= outlook.years()
                                && group.joined() + years < population.years();
                        state++) {
                    if (outlook.covers(years, outlook.stage(state, 0))) {
                        members.add(person(group, entrant, joiner.resumed(years, state, 0, group.balance(), 0)));
                    }
                }
            }
        }
        return members;
    }

    private static Person person(Group group, Entrant entrant, Survivor member) {
        Outlook outlook = entrant.outlook();
        int death = outlook.death();
        int stage = outlook.stage(member.state(), member.yearsInState());
        double[] chances = IntStream.rangeClosed(0, death)
                .mapToDouble(end -> Math.min(1, outlook.probability(member.yearsInPool(), stage, end)))
                .toArray();
        List<Double> factors = entrant.isCouple()
                ? List.of()
                : group.terms().healthFactorsIn(group.joined() + member.yearsInPool() + 1);
        Loss loss =
                member.year(member.balance(), chances, Doubles.toArray(factors)).loss();
        double survival = Arrays.stream(chances, 0, death).sum();
        boolean deathOnly = survival == 0 || IntStream.range(0, death).allMatch(end -> loss.amount(end) == 0);
        List<Person.Survival> survivals = deathOnly
                ? List.of(new Person.Survival(1, 0))
                : IntStream.range(0, death)
                        .mapToObj(end -> new Person.Survival(chances[end] / survival, loss.amount(end)))
                        .toList();
        Map<String, Double> facts = new HashMap<>(group.facts());
        facts.putAll(Map.of(
                "age", 1.0 * member.age(),
                "sex", group.life().sex() == Sex.MALE ? 0.0 : 1.0,
                "state", 1.0 * member.state(),
                "yearsInPool", 1.0 * member.yearsInPool()));
        return new Person(member.balance(), loss.amount(death), chances[death], List.of(), survivals, facts);
    }
}
