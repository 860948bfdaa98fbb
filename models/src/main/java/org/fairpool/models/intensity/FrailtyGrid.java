package org.fairpool.models.intensity;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a cohort's remaining life at any frailty. Repricing needs them for every cohort in every year of a path,
 * which is too many for exp(Q). So they are computed at evenly spaced frailties, which all paths share, and
 * interpolated by the cubic through the nearest four. A row depends only on the life and the frailty, never on what
 * is remembered.
 */
final class FrailtyGrid {
    /** The most that a log intensity changes between nodes. A chance is then within about 10⁻⁴ of itself. */
    private static final double SPACING = 0.2;

    /** All is forgotten when more numbers than this are held, 32 MB. */
    private static final long MOST_HELD = 4_000_000;

    /** The one-year matrix of a life's age, sex and year at a frailty, row after row. */
    interface Exact {
        double[] matrix(Life life, double frailty);
    }

    private record Key(long node, Sex sex, int born) {}

    private final Exact exact;
    private final double origin;
    private final double step;
    private final int states;
    private final int closingAge;
    private final boolean dated;

    /** The living states' rows by age, the oldest first, so that a younger age is added at the end. */
    private final Map<Key, double[]> cohorts = new ConcurrentHashMap<>();

    private final AtomicLong held = new AtomicLong();

    /** For a chain of some states, in which no frailty coefficient is larger in size than {@code steepest}. */
    FrailtyGrid(Exact exact, Terms terms, double steepest, int states, boolean dated) {
        this.exact = exact;
        this.origin = terms.frailtyLevel();
        this.step = SPACING / steepest;
        this.states = states;
        this.closingAge = terms.closingAge();
        this.dated = dated;
    }

    private int born(Life life) {
        return dated ? life.year() - life.age() : 0;
    }

    /** Where the rows of an age start. */
    private int start(int age) {
        return (closingAge - age) * (states - 1) * states;
    }

    private double[] rows(long node, Life life) {
        Key key = new Key(node, life.sex(), born(life));
        double[] known = cohorts.getOrDefault(key, new double[0]);
        if (known.length >= start(life.age() - 1)) {
            return known;
        }
        double[] rows = new double[start(life.age() - 1)];
        System.arraycopy(known, 0, rows, 0, known.length);
        for (int age = life.age(); start(age) >= known.length; age++) {
            double[] matrix = exact.matrix(life.after(age - life.age()), origin + node * step);
            System.arraycopy(matrix, 0, rows, start(age), (states - 1) * states);
        }
        if (held.addAndGet(rows.length - known.length) > MOST_HELD) {
            cohorts.clear();
            held.set(rows.length);
        }
        cohorts.put(key, rows);
        return rows;
    }

    /** The rows at one frailty. It keeps the cohort last asked about, since a life's years are asked for in turn. */
    final class Slice {
        private final double frailty;
        private @Nullable Cohort latest;

        Slice(double frailty) {
            this.frailty = frailty;
        }

        void fill(Life life, double[] row) {
            Cohort cohort = latest;
            if (cohort == null || cohort.sex != life.sex() || cohort.born != born(life) || cohort.age > life.age()) {
                cohort = new Cohort(life, frailty);
                latest = cohort;
            }
            int start = start(life.age()) + life.state() * states;
            boolean valid = true;
            for (int end = 0; end < states; end++) {
                double chance = cohort.rows[start + end];
                row[end] = chance;
                if (chance < 0 || chance > 1) {
                    valid = false;
                }
            }
            if (!valid) {
                // A cubic can overshoot where an intensity is so high that a chance all but vanishes.
                System.arraycopy(exact.matrix(life, frailty), life.state() * states, row, 0, states);
            }
        }
    }

    private final class Cohort {
        final Sex sex;
        final int born;
        final int age;
        final double[] rows;

        Cohort(Life life, double frailty) {
            this.sex = life.sex();
            this.born = born(life);
            this.age = life.age();
            double position = (frailty - origin) / step;
            long node = (long) Math.floor(position);
            double u = position - (double) node;
            double[] first = rows(node - 1, life);
            double[] second = rows(node, life);
            double[] third = rows(node + 1, life);
            double[] fourth = rows(node + 2, life);
            double ofFirst = -u * (u - 1) * (u - 2) / 6;
            double ofSecond = (u + 1) * (u - 1) * (u - 2) / 2;
            double ofThird = -(u + 1) * u * (u - 2) / 2;
            double ofFourth = (u + 1) * u * (u - 1) / 6;
            double[] mixed = new double[start(age - 1)];
            for (int i = 0; i < mixed.length; i++) {
                mixed[i] = ofFirst * first[i] + ofSecond * second[i] + ofThird * third[i] + ofFourth * fourth[i];
            }
            this.rows = mixed;
        }
    }
}
