package org.fairpool.verification;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;

/**
 * A made-up model on which plans are judged.
 *
 * @param kind its states, and how survivors move between them
 * @param closingAge up to 150
 * @param twin sets it apart from a model with the same rates, for a plan that remembers by model
 */
record SmallModel(Kind kind, int closingAge, boolean twin) implements Basis {
    static final SmallModel ALIVE = new SmallModel(Kind.ALIVE, 110);
    static final SmallModel CARE = new SmallModel(Kind.CARE, 110);
    static final SmallModel RECOVERY = new SmallModel(Kind.RECOVERY, 110);

    /** The force of mortality of the healthy levels off here, so that everyone can reach any closing age. */
    private static final double PLATEAU = 0.7;

    /** By sex, age and twice the frailty. A plan that reprices asks for these millions of times. */
    private static final double[][][] SURVIVAL =
            new double[2][RandomPools.GREATEST_AGE + 1][2 * RandomPools.MOST_LIVING_STATES + 1];

    static {
        for (int sex = 0; sex < 2; sex++) {
            for (int age = 0; age <= RandomPools.GREATEST_AGE; age++) {
                double force = Math.min(PLATEAU, (sex == 0 ? 0.012 : 0.008) * StrictMath.exp(0.09 * (age - 65)));
                Arrays.setAll(SURVIVAL[sex][age], halves -> StrictMath.exp(-force * halves / 2));
            }
        }
    }

    SmallModel(Kind kind, int closingAge) {
        this(kind, closingAge, false);
    }

    /** The states are named as those of the built-in models are. */
    enum Kind {
        /** One living state. */
        ALIVE("alive"),
        /** Two, without recovery, and with more deaths in the first two years of dependency. */
        CARE("active,dependent"),
        /** Four, each of which leads to every other. */
        RECOVERY("H,M,D,MD"),
        /** Eight, likewise. */
        GRADES("healthy,g1,g2,g3,g4,g5,g6,g7"),
        /** A member, and a spouse of the same age and the other sex. */
        COUPLE("both,member,spouse");

        private final String names;

        Kind(String names) {
            this.names = names;
        }

        List<String> living() {
            return List.of(names.split(",", -1));
        }
    }

    @Override
    public List<String> states() {
        return Stream.concat(kind.living().stream(), Stream.of("dead")).toList();
    }

    @Override
    public int memory(int state) {
        return kind == Kind.CARE ? 2 * state : 0;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        int death = row.length - 1;
        int state = life.state();
        int sex = life.sex() == Sex.MALE ? 0 : 1;
        if (kind == Kind.COUPLE) {
            double member = state == 2 ? 0 : SURVIVAL[sex][life.age()][2];
            double spouse = state == 1 ? 0 : SURVIVAL[1 - sex][life.age()][2];
            row[0] = member * spouse;
            row[1] = member * (1 - spouse);
            row[2] = (1 - member) * spouse;
            row[death] = (1 - member) * (1 - spouse);
            return;
        }
        double survival = SURVIVAL[sex][life.age()][2 + 2 * state + Math.max(0, memory(state) - life.yearsInState())];
        double onset = 0.01 + 0.002 * Math.min(life.age(), 110) * Math.min(life.age(), 110) / 110;
        double moving = 0;
        for (int end = 0; end < death; end++) {
            double share = end > state ? onset / end : end < state && kind != Kind.CARE ? 0.03 : 0;
            row[end] = share * survival;
            moving += share;
        }
        row[state] = (1 - moving) * survival;
        row[death] = 1 - survival;
    }
}
