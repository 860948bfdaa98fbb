package org.fairpool.engine.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.YearRates;

/**
 * A couple as one member with more states: both alive, in each pair of the model's states; the member alone, in each;
 * the spouse alone, in each; and both dead. Given the year's rates, the two lives are independent. Ages are the
 * member's, even after their death.
 *
 * @param single the model of one life
 * @param member the member at any one time
 * @param spouse the spouse at that time
 */
public record CoupleBasis(Basis single, Life member, Life spouse) implements Basis {
    /** Who is alive, as results name it. */
    public static final List<String> STATUSES = List.of("both", "member", "spouse");

    private static final int MOST_LIVING_STATES = 8;

    /** Refuses a model that cannot take a couple. */
    public CoupleBasis {
        check(single);
    }

    static void check(Basis single) {
        int living = single.states().size() - 1;
        if (living > MOST_LIVING_STATES) {
            throw new BadInputException("it cannot take a couple, since its " + living + " living states would make "
                    + living * (living + 2) + "; use a model with at most " + MOST_LIVING_STATES);
        }
        if (living > 1 && IntStream.range(0, living).anyMatch(state -> single.memory(state) > 0)) {
            throw new BadInputException("it cannot take a couple, since its rates depend on the years spent in a state;"
                    + " use a life table, or a model without such a memory");
        }
    }

    /** The couple as they join. Its {@link Entrant#basis()} is a couple's basis. */
    public static Entrant entrant(Basis single, Life member, Spouse spouse, IntToDoubleFunction interest) {
        return entrant(single, member, spouse, interest, new CoupleBasis(single, member, spouse.beside(member)));
    }

    /** The same, with the couple's rates taken from a basis that repeats them, as one that remembers them does. */
    public static Entrant entrant(Basis single, Life member, Spouse spouse, IntToDoubleFunction interest, Basis rates) {
        CoupleBasis basis = new CoupleBasis(single, member, spouse.beside(member));
        double[] shares = new double[basis.death()];
        Arrays.setAll(shares, state -> basis.memberState(state) < 0 ? spouse.share() : 1);
        Life both = basis.member.inState(basis.state(basis.member.state(), basis.spouse.state()), 0);
        return Entrant.of(rates, both, interest).asCouple(shares);
    }

    /** The same couple under another model of one life. */
    public CoupleBasis under(Basis other) {
        return new CoupleBasis(other, member, spouse);
    }

    private int living() {
        return single.states().size() - 1;
    }

    /** The state in which both are dead. */
    public int death() {
        return living() * (living() + 2);
    }

    /** The couple's state, given each life's living state, or -1 for one who is dead. */
    public int state(int ofMember, int ofSpouse) {
        int living = living();
        if (ofMember < 0) {
            return ofSpouse < 0 ? death() : living * (living + 1) + ofSpouse;
        }
        return ofSpouse < 0 ? living * living + ofMember : ofMember * living + ofSpouse;
    }

    /** The member's own state in one of the couple's; -1 if they are dead. */
    public int memberState(int state) {
        int living = living();
        if (state < living * living) {
            return state / living;
        }
        return state < living * (living + 1) ? state % living : -1;
    }

    /** The spouse's own state in one of the couple's; -1 if they are dead. */
    public int spouseState(int state) {
        int living = living();
        return state < living * living || (memberState(state) < 0 && state < death()) ? state % living : -1;
    }

    /** The state of the one who is paid, which health factors and rules go by: the member's, and then the spouse's. */
    public int payeeState(int state) {
        return memberState(state) < 0 ? spouseState(state) : memberState(state);
    }

    /** The member of a couple as the model of one life sees them; empty if they are dead. */
    public Optional<Life> memberOf(Life couple) {
        return partner(member, couple, memberState(couple.state()));
    }

    /** The spouse likewise. */
    public Optional<Life> spouseOf(Life couple) {
        return partner(spouse, couple, spouseState(couple.state()));
    }

    private Optional<Life> partner(Life first, Life couple, int state) {
        if (state < 0) {
            return Optional.empty();
        }
        // Only a model with one living state may have a memory, so a stay has never been broken.
        Life now = first.after(couple.age() - member.age());
        Life life = now.inState(state, Math.max(0, Math.min(now.yearsInState(), single.memory(state))));
        return Optional.of(couple.hasYear() ? life.inYear(couple.year()) : life);
    }

    /**
     * Fills in a couple's chances from those of its two lives. One who is dead has a certain death.
     *
     * @param covariance that of the two death rates, when the chances are expected ones
     */
    public static void combine(double[] ofMember, double[] ofSpouse, double covariance, double[] row) {
        int living = ofMember.length - 1;
        double q1 = ofMember[living];
        double q2 = ofSpouse[living];
        // A covariance that a model only approximates must not make a chance negative.
        double joint = Math.max(
                -Math.min(q1 * q2, (1 - q1) * (1 - q2)), Math.min(covariance, Math.min(q1 * (1 - q2), q2 * (1 - q1))));
        double overFirst = joint == 0 ? 0 : joint / (1 - q1);
        double overSecond = joint == 0 ? 0 : joint / (1 - q2);
        double together = joint == 0 ? 1 : Math.max(0, 1 + overFirst / (1 - q2));
        for (int state = 0; state < living; state++) {
            for (int other = 0; other < living; other++) {
                row[state * living + other] = ofMember[state] * ofSpouse[other] * together;
            }
            row[living * living + state] = ofMember[state] * Math.max(0, q2 - overFirst);
            row[living * (living + 1) + state] = ofSpouse[state] * Math.max(0, q1 - overSecond);
        }
        row[living * (living + 2)] = q1 * q2 + joint;
    }

    /** A couple's chances in a year whose rates for one life are these. */
    public void expected(YearRates rates, Life couple, double[] row) {
        Optional<Life> first = memberOf(couple).filter(life -> life.age() < single.closingAge());
        Optional<Life> second = spouseOf(couple).filter(life -> life.age() < single.closingAge());
        double covariance = first.isPresent() && second.isPresent()
                ? rates.deathCovariance()
                        .map(function -> function.applyAsDouble(first.get(), second.get()))
                        .orElse(0.0)
                : 0;
        combine(chances(rates, first), chances(rates, second), covariance, row);
    }

    private double[] chances(YearRates rates, Optional<Life> life) {
        double[] row = new double[living() + 1];
        life.ifPresentOrElse(alive -> rates.expected(alive, row), () -> row[row.length - 1] = 1);
        return row;
    }

    @Override
    public void bestEstimate(Life couple, double[] row) {
        expected(single::bestEstimate, couple, row);
    }

    @Override
    public List<String> states() {
        List<String> own = single.states();
        List<String> names = new ArrayList<>();
        for (int state = 0; state < death(); state++) {
            String healths = IntStream.of(memberState(state), spouseState(state))
                    .filter(each -> each >= 0)
                    .mapToObj(own::get)
                    .collect(Collectors.joining("/", " ", ""));
            names.add(status(state) + (living() == 1 ? "" : healths));
        }
        names.add(own.get(living()));
        return names;
    }

    @Override
    public String status(int state) {
        if (state == death()) {
            return single.status(living());
        }
        return STATUSES.get(memberState(state) < 0 ? 2 : spouseState(state) < 0 ? 1 : 0);
    }

    @Override
    public int firstAge() {
        return single.firstAge() + Math.max(0, member.age() - spouse.age());
    }

    @Override
    public int closingAge() {
        return single.closingAge() + Math.max(0, member.age() - spouse.age());
    }
}
