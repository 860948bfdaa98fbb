package org.fairpool.models.intensity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.Table;
import org.fairpool.api.YearRates;
import org.jspecify.annotations.Nullable;

/** One-year matrices from a table of log-linear intensities, along a frailty that walks at random. */
final class IntensityBasis implements Basis {
    /** Far above any intensity that means something, and low enough for a row of them to have a finite sum. */
    private static final double GREATEST_INTENSITY = 1e300;

    private final String source;
    private final List<Move> moves;
    private final List<String> states;
    private final Terms terms;
    private final List<String> notes;
    private final boolean dated;
    private final Exponential chain;
    private final double[][] personFactors;
    private final FrailtyGrid grid;
    private final Map<Integer, Matrices> bestEstimates = new ConcurrentHashMap<>();

    IntensityBasis(Table table, Terms terms, String note) {
        this.source = table.name();
        this.moves = Move.read(table);
        this.states = Move.states(moves, source);
        this.terms = terms;
        this.notes = Stream.concat(
                        Stream.of(note, "Everyone aged " + terms.closingAge() + " dies within the year."),
                        moves.stream()
                                .flatMap(move -> terms.doubt(move).stream())
                                .limit(1))
                .toList();
        this.dated = moves.stream().anyMatch(move -> move.trend() != 0);
        this.chain = Exponential.of(
                states.size(),
                moves.stream().map(Move::from).mapToInt(states::indexOf).toArray(),
                moves.stream().map(Move::to).mapToInt(states::indexOf).toArray());
        this.grid = new FrailtyGrid(
                (life, frailty) -> new Matrices(year(life), frailty, chain.copy()).compute(life),
                terms,
                moves.stream()
                        .mapToDouble(move -> Math.abs(move.frailty()))
                        .max()
                        .orElseThrow(),
                states.size(),
                dated);
        this.personFactors = new double[person(terms.closingAge() + 1, Sex.MALE)][moves.size()];
        for (int age = 0; age <= terms.closingAge(); age++) {
            for (Sex sex : Sex.values()) {
                for (int move = 0; move < moves.size(); move++) {
                    personFactors[person(age, sex)][move] = terms.personFactor(moves.get(move), age, sex);
                }
            }
        }
    }

    private static int person(int age, Sex sex) {
        return 2 * age + (sex == Sex.MALE ? 0 : 1);
    }

    private int year(Life life) {
        return dated ? life.year() : 0;
    }

    @Override
    public List<String> states() {
        return states;
    }

    @Override
    public int closingAge() {
        return terms.closingAge();
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        Matrices matrices = bestEstimates.get(year(life));
        if (matrices == null) {
            matrices = bestEstimates.computeIfAbsent(
                    year(life), year -> new Matrices(year, terms.frailtyLevel(), chain.copy()));
        }
        matrices.fill(life, row);
    }

    @Override
    public Supplier<YearRates> path(SimulatedPath path) {
        boolean random = terms.frailtyVariance() > 0 && moves.stream().anyMatch(move -> move.frailty() != 0);
        return random ? new Walk(path.random(), terms.frailtyLevel()) : Basis.super.path(path);
    }

    /** The frailty of one path. A year's value is known when it begins, so its rates are not random any more. */
    private final class Walk implements Supplier<YearRates> {
        private final RandomGenerator random;
        private final Exponential exponential = chain.copy();
        private double frailty;
        private @Nullable Matrices latest;

        Walk(RandomGenerator random, double frailty) {
            this.random = random;
            this.frailty = frailty;
        }

        @Override
        public YearRates get() {
            double now = frailty;
            frailty += StrictMath.sqrt(terms.frailtyVariance()) * random.nextGaussian();
            return new YearRates() {
                @Override
                public void expected(Life life, double[] row) {
                    matrices(year(life), now).fill(life, row);
                }

                @Override
                public Optional<Basis> revisedBasis() {
                    return Optional.of(new Revised(now));
                }
            };
        }

        private Matrices matrices(int year, double level) {
            Matrices matrices = latest;
            if (matrices == null || matrices.year != year || matrices.frailty != level) {
                matrices = new Matrices(year, level, exponential);
                latest = matrices;
            }
            return matrices;
        }
    }

    /** The best estimate when the frailty is expected to stay where it was in the year just lived. */
    private final class Revised implements Basis {
        private final double frailty;
        private final FrailtyGrid.Slice rows;

        Revised(double frailty) {
            this.frailty = frailty;
            this.rows = grid.new Slice(frailty);
        }

        @Override
        public List<String> states() {
            return states;
        }

        @Override
        public int closingAge() {
            return terms.closingAge();
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            rows.fill(life, row);
        }

        @Override
        public Supplier<YearRates> path(SimulatedPath path) {
            return new Walk(path.random(), frailty);
        }
    }

    /** The matrices of one calendar year and frailty, each computed when an age and sex first need it. */
    private final class Matrices {
        private final int year;
        private final double frailty;
        private final Exponential exponential;
        private final double[] yearFactors = new double[moves.size()];
        private final double[] intensities = new double[moves.size()];
        private final AtomicReferenceArray<double[]> byPerson = new AtomicReferenceArray<>(personFactors.length);

        Matrices(int year, double frailty, Exponential exponential) {
            this.year = year;
            this.frailty = frailty;
            this.exponential = exponential;
            for (int move = 0; move < yearFactors.length; move++) {
                yearFactors[move] = terms.yearFactor(moves.get(move), year, frailty);
            }
        }

        void fill(Life life, double[] row) {
            int person = person(life.age(), life.sex());
            double[] matrix = byPerson.getAcquire(person);
            if (matrix == null) {
                matrix = compute(life);
                byPerson.setRelease(person, matrix);
            }
            System.arraycopy(matrix, life.state() * states.size(), row, 0, states.size());
        }

        synchronized double[] compute(Life life) {
            double[] factors = personFactors[person(life.age(), life.sex())];
            for (int move = 0; move < intensities.length; move++) {
                intensities[move] = factors[move] * yearFactors[move];
                if (!(intensities[move] <= GREATEST_INTENSITY)) {
                    throw new BadInputException(
                            source,
                            "the intensity of " + moves.get(move).name() + " overflows at age " + life.age()
                                    + (dated ? " in " + year : "") + "; check its coefficients, the year, and the "
                                    + "origins and units of age and time");
                }
            }
            return exponential.matrix(intensities);
        }
    }
}
