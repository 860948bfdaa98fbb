package org.fairpool.verification;

import java.util.List;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;

/** The made-up models on which plans are judged. Their states are named as those of the built-in models are. */
enum SmallModel implements Basis {
    /** One living state. */
    ALIVE("alive", "dead") {
        @Override
        void survivors(Life life, double[] shares) {
            shares[0] = 1;
        }
    },
    /** Two, without recovery, and with more deaths in the first two years of dependency. */
    CARE("active", "dependent", "dead") {
        @Override
        void survivors(Life life, double[] shares) {
            shares[1] = life.state() == 1 ? 1 : onset(life);
            shares[0] = 1 - shares[1];
        }

        @Override
        public int memory(int state) {
            return 2 * state;
        }
    },
    /** Four, each of which leads to every other. */
    RECOVERY("H", "M", "D", "MD", "dead") {
        @Override
        void survivors(Life life, double[] shares) {
            double moving = 0;
            for (int end = 0; end < 4; end++) {
                shares[end] = end == life.state() ? 0 : end > life.state() ? onset(life) / end : 0.03;
                moving += shares[end];
            }
            shares[life.state()] = 1 - moving;
        }
    };

    private final String names;

    SmallModel(String... names) {
        this.names = String.join(",", names);
    }

    /** The share of survivors in each living state. */
    abstract void survivors(Life life, double[] shares);

    private static double onset(Life life) {
        return 0.01 + 0.002 * life.age() * life.age() / 110;
    }

    @Override
    public List<String> states() {
        return List.of(names.split(",", -1));
    }

    List<String> living() {
        return states().subList(0, states().size() - 1);
    }

    @Override
    public int closingAge() {
        return 110;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        double frailty = 1 + life.state() + 0.5 * (memory(life.state()) - life.yearsInState());
        double force = (life.sex() == Sex.MALE ? 0.012 : 0.008) * StrictMath.exp(0.09 * (life.age() - 65));
        double survival = StrictMath.exp(-frailty * force);
        survivors(life, row);
        for (int state = 0; state < row.length; state++) {
            row[state] *= survival;
        }
        row[row.length - 1] = 1 - survival;
    }
}
