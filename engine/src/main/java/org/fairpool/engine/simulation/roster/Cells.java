package org.fairpool.engine.simulation.roster;

import java.util.Arrays;
import java.util.List;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Population;

/** Numbers the cells: pairs of a risk profile and a stage, whose members have the same chances. Immutable. */
public final class Cells {
    private final Stages ofOneLife;
    private final Stages ofCouples;
    private final List<Cohort> cohorts;
    private final List<RiskProfile> profiles;
    private final int states;
    private final int[] entryCell;
    private final int[] profileOf;
    private final int[] stageOf;
    private final int[] stateOf;

    /** By cell × states + end state. */
    private final int[] next;

    Cells(Population population, List<Group> groups) {
        Basis basis = population.basis();
        int living = basis.states().size() - 1;
        ofOneLife = new Stages(
                living,
                state -> Math.min(
                        basis.closingAge(),
                        Math.max(basis.memory(state), population.pricing().memory(state))));
        boolean couples =
                groups.stream().anyMatch(group -> group.terms().spouse().isPresent());
        ofCouples = couples ? new Stages(living * (living + 2), state -> 0) : ofOneLife;
        states = ofCouples.living() + 1;

        Numbering<Cohort> cohortNumbers = new Numbering<>();
        Numbering<RiskProfile> profileNumbers = new Numbering<>();
        int[] profileOfGroup = groups.stream()
                .mapToInt(group -> {
                    GroupTerms terms = group.terms();
                    int cohort = cohortNumbers.of(cohort(group, population.pricing(), cohortNumbers));
                    double both = terms.spouse().isPresent() ? terms.mortality() : 1;
                    return profileNumbers.of(new RiskProfile(
                            cohort, both, terms.deathBenefitShare(), terms.healthFactors(), terms.follows()));
                })
                .toArray();
        cohorts = List.copyOf(cohortNumbers.values());
        profiles = List.copyOf(profileNumbers.values());

        int[] first = new int[profiles.size() + 1];
        for (int profile = 0; profile < profiles.size(); profile++) {
            first[profile + 1] = Math.addExact(
                    first[profile],
                    cohorts.get(profiles.get(profile).cohort()).stages().count());
        }
        profileOf = new int[first[profiles.size()]];
        stageOf = new int[profileOf.length];
        stateOf = new int[profileOf.length];
        next = new int[Math.multiplyExact(profileOf.length, states)];
        for (int profile = 0; profile < profiles.size(); profile++) {
            number(profile, first[profile]);
        }
        entryCell = new int[groups.size()];
        Arrays.setAll(
                entryCell,
                index -> first[profileOfGroup[index]]
                        + entryStage(
                                groups.get(index),
                                cohorts.get(profiles.get(profileOfGroup[index]).cohort())));
    }

    private Cohort cohort(Group group, Basis pricing, Numbering<Cohort> numbers) {
        Cohort single = single(group.life(), group.joined());
        return group.terms()
                .spouse()
                .map(spouse -> {
                    Life second = spouse.beside(group.life());
                    CoupleBasis basis = new CoupleBasis(
                            pricing, atTimeZero(group.life(), group.joined()), atTimeZero(second, group.joined()));
                    Cohort.Couple couple = new Cohort.Couple(
                            basis, numbers.of(single), numbers.of(single(second, group.joined())), spouse.share());
                    return new Cohort(single.life(), ofCouples, couple);
                })
                .orElse(single);
    }

    private Cohort single(Life life, int joined) {
        return new Cohort(life.after(-joined).inState(0, 0), ofOneLife, null);
    }

    /** The years in the state part cohorts only where the model remembers them. */
    private Life atTimeZero(Life life, int joined) {
        Life then = life.after(-joined);
        return then.inState(0, ofOneLife.count() > ofOneLife.living() ? then.yearsInState() : 0);
    }

    private static int entryStage(Group group, Cohort cohort) {
        Cohort.Couple couple = cohort.couple();
        Life life = group.life();
        return couple == null
                ? cohort.stages().stage(life.state(), life.yearsInState())
                : couple.basis()
                        .state(
                                life.state(),
                                group.terms().spouse().orElseThrow().state());
    }

    private void number(int profile, int first) {
        Stages stages = cohorts.get(profiles.get(profile).cohort()).stages();
        for (int stage = 0; stage < stages.count(); stage++) {
            profileOf[first + stage] = profile;
            stageOf[first + stage] = stage;
            stateOf[first + stage] = stages.state(stage);
            for (int end = 0; end < stages.living(); end++) {
                next[(first + stage) * states + end] = first + stages.next(stage, end);
            }
            next[(first + stage) * states + states - 1] = first + stage;
        }
    }

    /** The number of cells. */
    public int count() {
        return stateOf.length;
    }

    /** The number of end states, death last. In a pool with couples, a single life has no chance of some. */
    public int states() {
        return states;
    }

    /** The stages of one life. */
    public Stages ofOneLife() {
        return ofOneLife;
    }

    /** The cohorts, by number. Those of a couple's two lives come before the couple's. */
    public List<Cohort> cohorts() {
        return cohorts;
    }

    /** The cell in which a group's members join. */
    public int entry(int group) {
        return entryCell[group];
    }

    /** A cell's profile. */
    public RiskProfile profile(int cell) {
        return profiles.get(profileOf[cell]);
    }

    /** A cell's cohort. */
    public Cohort cohort(int cell) {
        return cohorts.get(profile(cell).cohort());
    }

    /** A cell's stage. */
    public int stage(int cell) {
        return stageOf[cell];
    }

    /** A cell's living state. */
    public int state(int cell) {
        return stateOf[cell];
    }

    /** The cell, a year on, of one who ends the year in a state. The dead keep theirs. */
    public int next(int cell, int endState) {
        return next[cell * states + endState];
    }
}
