package org.fairpool.verification;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.YearRates;

/** Models whose death rate is a random walk, known a year ahead, and which revise their best estimate. */
final class RevisingModels {
    private static final List<String> STATES = List.of("alive", "dead");

    private RevisingModels() {}

    private static Basis level(int closingAge, DoubleSupplier index) {
        return SpecimenModels.of(STATES, 60, closingAge, (life, row) -> {
            row[1] = 1 / (1 + Math.exp(3 - index.getAsDouble()));
            row[0] = 1 - row[1];
        });
    }

    /** The revision is made from the whole walk, which is drawn at the start, and from the path's count of years. */
    private static Basis walking(BiFunction<double[], AtomicInteger, Basis> revision) {
        return walking(0, revision);
    }

    private static Basis walking(int idleDraws, BiFunction<double[], AtomicInteger, Basis> revision) {
        return new SpecimenModels.Stub(STATES, 60, 80, level(80, () -> 0)::bestEstimate, path -> {
            for (int draw = 0; draw < idleDraws; draw++) {
                path.random().nextLong();
            }
            double[] walk = new double[160];
            for (int year = 1; year < walk.length; year++) {
                walk[year] = walk[year - 1] + 0.05 * path.random().nextGaussian();
            }
            AtomicInteger years = new AtomicInteger();
            return () -> {
                double now = walk[years.getAndIncrement()];
                Basis revised = revision.apply(walk, years);
                return new YearRates() {
                    @Override
                    public void expected(Life life, double[] row) {
                        level(80, () -> now).bestEstimate(life, row);
                    }

                    @Override
                    public Optional<Basis> revisedBasis() {
                        return Optional.of(revised);
                    }
                };
            };
        });
    }

    private static Basis ahead(int more, int closingAge) {
        return ahead(more, closingAge, 0);
    }

    private static Basis ahead(int more, int closingAge, int idleDraws) {
        return walking(idleDraws, (walk, years) -> {
            double index = walk[years.get() + more];
            return level(closingAge, () -> index);
        });
    }

    static List<Specimen> correct() {
        return List.of(Specimen.model("a revision from the walk so far", "", "", () -> ahead(-1, 80)));
    }

    static List<Specimen> faulty() {
        String revised = "revised-basis";
        return List.of(
                Specimen.model(
                        "a revision that looks a year too far",
                        revised,
                        "knows a later year's draw",
                        () -> ahead(1, 80)),
                Specimen.model(
                        "a revision from the next year's expected rates",
                        Specimen.WARNING,
                        "knows the draw behind the next year's expected rates",
                        () -> ahead(0, 80)),
                Specimen.model(
                        "a revision that looks too far, among many draws",
                        revised,
                        "knows a later year's draw",
                        () -> ahead(1, 80, 100)),
                Specimen.model(
                        "a revision with another closing age",
                        revised,
                        "other states, ages or memory",
                        () -> ahead(0, 90)),
                Specimen.model(
                        "a revision that moves with its path",
                        revised,
                        "changes when the next year is drawn",
                        () -> walking((walk, years) -> level(80, () -> walk[years.get()]))),
                Specimen.model(
                        "a revision that passes 1 at the greatest age, on some paths",
                        revised,
                        "aged 79",
                        () -> walking((walk, years) -> {
                            double factor = Math.exp(walk[years.get()]);
                            return SpecimenModels.of(STATES, 60, 80, (life, row) -> {
                                row[1] = factor * (life.age() == 79 ? 0.6 : 0.01);
                                row[0] = 1 - row[1];
                            });
                        })),
                Specimen.model(
                        "a revision that is no distribution",
                        revised,
                        "do not sum to 1",
                        () -> walking(
                                (walk, years) -> SpecimenModels.of(STATES, 60, 80, (life, row) -> row[1] = 0.1))));
    }
}
