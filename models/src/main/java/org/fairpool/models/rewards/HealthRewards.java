package org.fairpool.models.rewards;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/**
 * Zhang's (2016) health-rewards model. Someone aged x in status i dies within the year with chance q(x)·(1 − θ(i)·δ(x)),
 * and a survivor then moves by the {@link StatusChain}. The defaults are those of her chapter 5.
 */
@AutoService(HealthModel.class)
public final class HealthRewards implements HealthModel {
    private static final List<String> STATUSES = List.of("Blue", "Bronze", "Silver", "Gold", "Diamond");

    /** The levels of the rating system. */
    public static final Parameter<List<String>> STATES = Parameter.names(
                    "states", "Fitness levels; Gold.1, Gold.2 and so on are sub-levels of the status Gold")
            .withDefault(STATUSES);

    /** The matrix P. */
    public static final Parameter<List<List<Double>>> TRANSITIONS = Parameter.matrix(
                    "transitions", "A survivor's chances of each level a year on, in a row for each level now")
            .range(0, 1)
            .withDefault(List.of(
                    List.of(0.30, 0.40, 0.15, 0.10, 0.05),
                    List.of(0.20, 0.25, 0.30, 0.15, 0.10),
                    List.of(0.10, 0.20, 0.30, 0.25, 0.15),
                    List.of(0.05, 0.10, 0.20, 0.45, 0.20),
                    List.of(0.01, 0.05, 0.14, 0.40, 0.40)));

    /** Member-years from which a rating system builds P, in place of {@link #TRANSITIONS}. */
    public static final Parameter<Table> EARNED = Parameter.table(
                    "transitions", "A file of the 'points' earned in a year in each 'status', to build them from")
            .optional();

    /** The rating system's thresholds. */
    public static final Parameter<Map<String, Double>> POINTS = Parameter.byName(
                    "points", "With such a file, the least points in a year for each status but the first")
            .optional();

    /** What makes a rating system one of Type II. */
    public static final Parameter<Map<String, Double>> YEARS_IN_A_ROW = Parameter.byName(
                    "yearsInARow", "For how many years in a row a status needs its points; 1 where left out")
            .range(1, 100)
            .optional();

    /** The shares θ, by status or sub-level. */
    public static final Parameter<Map<String, Double>> REMOVED = Parameter.byName(
                    "removed",
                    "Share (theta) of the attributable deaths that each status removes; negative adds deaths")
            .withDefault(inOrder(STATUSES, -0.6, 0, 0.3, 0.75, 1));

    /** The fractions δ, by the first age of each band. */
    public static final Parameter<Map<String, Double>> ATTRIBUTABLE = Parameter.byName(
                    "attributable", "Fraction (delta) of deaths due to the risk factor, by the first age of each band")
            .range(0, 1)
            .withDefault(inOrder(
                    List.of("15", "30", "45", "60", "70", "80"), 0.0067, 0.0321, 0.0554, 0.0731, 0.0655, 0.0567));

    /** One fraction δ for all ages, in place of {@link #ATTRIBUTABLE}. */
    public static final Parameter<Double> ATTRIBUTABLE_AT_ALL_AGES = Parameter.number(
                    "attributable", "One such fraction for all ages")
            .range(0, 1)
            .optional();

    /** The standard death rates q. */
    public static final Parameter<LifeTable> TABLE = Parameter.lifeTable(
                    "table", "The general population's death rates; by default CIA 1997-04, male")
            .optional();

    @Override
    public String id() {
        return "health-rewards";
    }

    @Override
    public String description() {
        return "Fitness statuses that raise or lower a life table's death rates (Zhang 2016)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                STATES,
                TRANSITIONS,
                EARNED,
                POINTS,
                YEARS_IN_A_ROW,
                REMOVED,
                ATTRIBUTABLE,
                ATTRIBUTABLE_AT_ALL_AGES,
                TABLE);
    }

    @Override
    public Basis basis(Arguments arguments) {
        StatusChain chain = chain(arguments);
        return new RewardsBasis(
                chain,
                removed(chain, arguments),
                attributable(arguments),
                arguments.find(TABLE).orElseGet(HealthRewards::canadianMales));
    }

    private static StatusChain chain(Arguments arguments) {
        Optional<Table> earned = arguments.find(EARNED);
        if (earned.isPresent()) {
            Map<String, Double> years = arguments.find(YEARS_IN_A_ROW).orElse(Map.of());
            return new RatingSystem(arguments.get(STATES), arguments.get(POINTS), years).chain(earned.get());
        }
        if (arguments.given(POINTS) || arguments.given(YEARS_IN_A_ROW)) {
            throw new BadInputException("'points' and 'yearsInARow' build a chain from the points that members earn;"
                    + " give a file of those as 'transitions', or leave them out");
        }
        return new StatusChain(arguments.get(STATES), arguments.get(TRANSITIONS));
    }

    private static double[] removed(StatusChain chain, Arguments arguments) {
        Map<String, Double> given = arguments.get(REMOVED);
        List<String> statuses = IntStream.range(0, chain.levels().size())
                .mapToObj(chain::status)
                .distinct()
                .toList();
        for (String name : given.keySet()) {
            if (arguments.given(REMOVED)
                    && !statuses.contains(name)
                    && !chain.levels().contains(name)) {
                throw new BadInputException(
                        "'removed' has '" + name + "', which is not a status; use " + String.join(", ", statuses));
            }
        }
        double[] shares = new double[chain.levels().size()];
        for (int level = 0; level < shares.length; level++) {
            Double share = given.getOrDefault(chain.levels().get(level), given.get(chain.status(level)));
            if (share == null) {
                throw new BadInputException("'removed' has no share for "
                        + chain.levels().get(level) + "; give one for each of " + String.join(", ", statuses));
            }
            shares[level] = share;
        }
        return shares;
    }

    private static NavigableMap<Integer, Double> attributable(Arguments arguments) {
        NavigableMap<Integer, Double> bands = new TreeMap<>();
        arguments.find(ATTRIBUTABLE_AT_ALL_AGES).ifPresent(fraction -> bands.put(0, fraction));
        arguments.find(ATTRIBUTABLE).orElse(Map.of()).forEach((age, fraction) -> {
            if (!age.matches("0|[1-9]\\d{0,2}")) {
                throw new BadInputException("'attributable' has the key '" + age
                        + "'; give the first age of each band, as in {15: 0.0067, 30: 0.0321}");
            }
            bands.put(Integer.valueOf(age), fraction);
        });
        if (bands.isEmpty()) {
            throw new BadInputException("'attributable' is empty; give one fraction, or one for each band of ages");
        }
        return bands;
    }

    private static LifeTable canadianMales() {
        String file = "cia-1997-04-male.csv";
        try (InputStream in = Objects.requireNonNull(HealthRewards.class.getResourceAsStream(file))) {
            Table table = Table.of(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return LifeTable.of(
                    "CIA 1997-04, male, as printed in Zhang (2016)",
                    table.column("age").integer(0),
                    IntStream.range(0, table.rows())
                            .mapToDouble(table.column("q")::probability)
                            .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Double> inOrder(List<String> names, double... values) {
        Map<String, Double> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            map.put(names.get(i), values[i]);
        }
        return Collections.unmodifiableMap(map);
    }
}
