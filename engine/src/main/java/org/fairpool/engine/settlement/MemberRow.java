package org.fairpool.engine.settlement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Spouse;

/**
 * A row of a scheme's register: one member or couple at the start of the year.
 *
 * @param life the member; once they are dead, as they would have been
 * @param spouse likewise
 * @param states which of the two are alive, and in what state
 * @param part the part of the year for which they were in the pool
 * @param ownReturn in place of the pool's
 * @param ownQ in place of the model's
 */
record MemberRow(
        double balance,
        Life life,
        Optional<Spouse> spouse,
        States states,
        double part,
        Plan plan,
        OptionalDouble ownReturn,
        OptionalDouble ownQ,
        Estate estate,
        History history) {
    /** The state of a life that has ended, or of a spouse that there never was. */
    static final int DEAD = -1;

    /** The member's and the spouse's own states, as indexes in the model's. */
    record States(int member, int spouse) {
        boolean allDead() {
            return member == DEAD && spouse == DEAD;
        }

        /** One of {@link CoupleBasis#STATUSES}, unless all are dead. */
        String whoIsAlive() {
            return CoupleBasis.STATUSES.get(member == DEAD ? 2 : spouse == DEAD ? 1 : 0);
        }
    }

    /** What an estate keeps: money back, an amount, and a share of the grown balance. */
    record Estate(boolean moneyBack, double amount, double share) {}

    /**
     * What a plan may need of earlier years. An amount that the register does not give is NaN.
     *
     * @param joined the member at joining
     * @param knowsJoiningState whether that state is more than an assumption
     * @param owed under money back, what was paid in less the payments so far
     */
    record History(
            int yearsInPool,
            Life joined,
            int spouseJoinedIn,
            boolean knowsJoiningState,
            double paidIn,
            double owed,
            double lastPayment,
            List<Double> memory) {}

    /** Whoever is paid, by whom rules go: the member, and then the spouse. */
    Life payee() {
        return states.member() == DEAD ? spouse.orElseThrow().beside(life) : life;
    }

    /** The couple's model, if there is a spouse. */
    Optional<CoupleBasis> couple(Basis single) {
        int years = history.yearsInPool();
        // Under a select table a spouse is selected on joining.
        return spouse.map(
                second -> new CoupleBasis(single, life, second.beside(life).inState(second.state(), years)));
    }

    /** The index, in the member's or the couple's model, of a state of the two lives. */
    int index(Basis single, States of) {
        return couple(single)
                .map(both -> both.state(of.member(), of.spouse()))
                .orElseGet(() -> of.member() == DEAD ? single.states().size() - 1 : of.member());
    }
}
