package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.table.GridTable;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Words;

/** Picks a plain table's columns of rates: those that the user chose, or else those whose headers say most. */
final class RateColumns {
    private static final int ROWS_SEEN = 120;

    /** Headers of figures that may look like death rates, and are plainly something else. */
    private static final Pattern OTHER_FIGURES = Pattern.compile("(?iu)^\\d*(?:[a-pr-zµμ]|mu)[_ (]?[xy]\\)?$"
            + "|(?<!\\p{L})(?:se|sd|ci|lower|upper|lo|hi)(?!\\p{L})|error|variance|weight|lapse|withdraw|incidence"
            + "|trend|improv|factor|interest|share|force|hazard");

    /** A later choice may be added to an earlier one of q, as a refusal advises, and so outranks it. */
    private static final List<Measure> FIELDS = List.of(Measure.L, Measure.P, Measure.M, Measure.FALL, Measure.Q);

    private static final List<String> KEYS =
            List.of("age", "sex", "year", "birthYear", "selectAge", "duration", "male", "female", "deaths", "exposure");

    private final GridTable table;
    private final List<RateColumn> all;
    private final Kind kind;
    private final ReadOptions options;

    RateColumns(GridTable table, List<RateColumn> all, Kind kind, ReadOptions options) {
        this.table = table;
        this.all = all;
        this.kind = kind;
        this.options = options;
    }

    /** Refuses a choice of a field that life tables do not have. */
    static void checkFields(String file, ReadOptions options) {
        List<String> known = Stream.concat(FIELDS.stream().map(Measure::field), KEYS.stream())
                .toList();
        for (String field : options.columns().keySet()) {
            if (known.stream().noneMatch(name -> Headers.means(field, name))
                    && !field.matches("(?i)px|cohort|year.?of.?birth")) {
                throw new BadInputException(
                        file, "a life table has no field " + Names.quote(field) + "; " + Names.advice(field, known));
            }
        }
    }

    /** Whether any column is, or could be, the rates. */
    boolean any() {
        return !said().isEmpty() || !recognised().isEmpty() || all.stream().anyMatch(column -> isRival(column, 1));
    }

    /** The columns to read, which all have one measure. */
    List<RateColumn> choose(Inputs inputs) {
        List<RateColumn> chosen = said();
        if (chosen.isEmpty()) {
            chosen = recognised();
            if (chosen.isEmpty()) {
                throw none();
            }
            checkRivals(chosen, inputs);
        }
        List<RateColumn> picked = chosen;
        if (picked.stream().map(RateColumn::whose).distinct().count() < picked.size()
                || isMixed(picked, column -> column.series().sex() == null)
                || isMixed(picked, column -> column.series().year().isEmpty())) {
            throw unclear(picked);
        }
        refuseCounts(picked);
        return saidMeasure()
                .map(measure ->
                        picked.stream().map(column -> column.as(measure)).toList())
                .orElse(picked);
    }

    private static boolean isMixed(List<RateColumn> columns, Predicate<RateColumn> test) {
        return columns.stream().anyMatch(test) && !columns.stream().allMatch(test);
    }

    private Optional<Measure> saidMeasure() {
        return FIELDS.stream()
                .filter(measure -> options.columns().keySet().stream()
                        .anyMatch(field -> Headers.means(field, measure.field())
                                || Headers.key(field).equals(measure.field() + "x")))
                .findFirst();
    }

    private List<RateColumn> chosenAs(String field) {
        List<Column> chosen = table.chosen(field, field + "x");
        List<RateColumn> found =
                all.stream().filter(column -> chosen.contains(column.values())).toList();
        if (found.isEmpty() && !chosen.isEmpty()) {
            throw new BadInputException(
                    table.name(),
                    "the column " + table.list(chosen) + " says whom a row is for, so it cannot be '" + field + "'");
        }
        return narrowed(found, column -> table.holdsNumbers(column.values()));
    }

    /** Those that pass a test, if any do. */
    private static List<RateColumn> narrowed(List<RateColumn> columns, Predicate<RateColumn> test) {
        return columns.stream().anyMatch(test) ? columns.stream().filter(test).toList() : columns;
    }

    /** The user's choice, where a heading that stands over many columns means those of them that hold its field. */
    private List<RateColumn> said() {
        List<RateColumn> named = FIELDS.stream()
                .map(measure -> chosenAs(measure.field()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<RateColumn> bySex = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            likeliest(narrowed(
                            narrowed(chosenAs(sex.id()), named::contains),
                            column -> column.series().sex() == sex))
                    .forEach(column -> bySex.add(column.of(sex)));
        }
        List<RateColumn> deaths = chosenAs("deaths");
        List<RateColumn> exposures = chosenAs("exposure");
        if (!deaths.isEmpty() || !exposures.isEmpty()) {
            List<RateColumn> rates = centralRates(
                    deaths.isEmpty() ? holding(Measure.DEATHS) : deaths,
                    exposures.isEmpty() ? holding(Measure.EXPOSURE) : exposures);
            if (rates.isEmpty()) {
                throw new BadInputException(
                        table.name(),
                        "a rate needs both deaths and exposure, for the same people; the columns are " + list(all)
                                + ". For the one that is lacking, "
                                + options.giveColumns(Map.of(deaths.isEmpty() ? "deaths" : "exposure", "HEADER")));
            }
            return rates;
        }
        return bySex.isEmpty() ? withoutTotals(likeliest(named)) : bySex;
    }

    private List<RateColumn> likeliest(List<RateColumn> named) {
        Measure wanted = saidMeasure().orElse(kind == Kind.IMPROVEMENT ? Measure.FALL : Measure.Q);
        List<RateColumn> found = best(narrowed(named, column -> column.measure() == wanted));
        return found.isEmpty() ? named : found;
    }

    private List<RateColumn> holding(Measure measure) {
        return all.stream()
                .filter(column -> column.measure() == measure && column.direct())
                .toList();
    }

    private List<RateColumn> centralRates(List<RateColumn> deaths, List<RateColumn> exposures) {
        return withoutTotals(deaths.stream()
                .flatMap(dead -> exposures.stream()
                        .filter(exposed ->
                                exposed.series().equals(dead.series()) || (deaths.size() == 1 && exposures.size() == 1))
                        .map(dead::per))
                .toList());
    }

    private List<RateColumn> recognised() {
        List<RateColumn> found = withoutTotals(best(all));
        return found.isEmpty() && kind == Kind.MORTALITY
                ? centralRates(holding(Measure.DEATHS), holding(Measure.EXPOSURE))
                : found;
    }

    /** Those of the most preferred measure. */
    private List<RateColumn> best(List<RateColumn> columns) {
        List<RateColumn> suiting = columns.stream().filter(this::suits).toList();
        suiting = narrowed(suiting, RateColumn::direct);
        suiting = narrowed(suiting, column -> table.holdsNumbers(column.values()) || isEmpty(column.values()));
        Optional<Measure> measure = suiting.stream()
                .flatMap(column -> Stream.ofNullable(column.measure()))
                .min(Comparator.naturalOrder());
        List<RateColumn> found = new ArrayList<>(suiting.stream()
                .filter(column -> measure.equals(Optional.ofNullable(column.measure())))
                .toList());
        // Beside lx, Lx is the years lived.
        if (found.stream().anyMatch(column -> column.values().header().startsWith("l"))) {
            found.removeIf(column -> column.values().header().startsWith("L"));
        }
        if (found.stream().noneMatch(column -> column.duration().years().isPresent())) {
            // Without select rates, q(x+1) only repeats the next row.
            found.removeIf(column -> column.duration().ahead().orElse(0) > 0);
        } else {
            suiting.stream()
                    .filter(column -> column.duration().equals(Durations.Duration.ULTIMATE) && !found.contains(column))
                    .forEach(found::add);
        }
        return found;
    }

    private boolean isEmpty(Column column) {
        return IntStream.range(0, table.rows()).allMatch(row -> PlainTable.isMissing(column, row));
    }

    private boolean suits(RateColumn column) {
        Measure measure = column.measure();
        return measure != null
                && measure.compareTo(Measure.UNSAID) <= 0
                && (measure == Measure.UNSAID || (measure == Measure.FALL) == (kind == Kind.IMPROVEMENT));
    }

    /** Beside a column for each sex, one for neither is their total. */
    private List<RateColumn> withoutTotals(List<RateColumn> columns) {
        long sexes = sexes(columns).size();
        return columns.stream()
                .filter(column -> column.series().sex() != null || sexes == 0 || (sexes == 1 && !isTotal(column)))
                .toList();
    }

    private static List<Sex> sexes(List<RateColumn> columns) {
        return columns.stream()
                .flatMap(column -> Stream.ofNullable(column.series().sex()))
                .distinct()
                .toList();
    }

    private boolean isTotal(RateColumn column) {
        return table.headings(column.values()).stream().anyMatch(Labels::isBothSexes);
    }

    /** Where a header says plainly what its column holds, the manual's rules decide, and a rival brings a warning. */
    private void checkRivals(List<RateColumn> chosen, Inputs inputs) {
        double most = chosen.stream()
                .filter(column -> column.measure() != Measure.L && column.exposure() == null)
                .flatMapToDouble(column -> Arrays.stream(sample(column.values())))
                .max()
                .orElse(0);
        List<RateColumn> rivals = all.stream()
                .filter(column -> chosen.stream().noneMatch(own -> own.values() == column.values()))
                // A few figures beside a plainly headed column are jottings.
                .filter(column -> chosen.get(0).measure() == Measure.UNSAID
                        || 2 * sample(column.values()).length
                                >= sample(chosen.get(0).values()).length)
                .filter(column -> isRival(column, most > 1 ? 10 * most : 1) || isOtherSex(column, chosen))
                .toList();
        if (rivals.isEmpty()) {
            return;
        }
        if (chosen.get(0).measure() == Measure.UNSAID
                || rivals.stream()
                        .anyMatch(rival -> isOtherSex(rival, chosen)
                                || chosen.stream().noneMatch(own -> own.ages() == rival.ages()))) {
            throw unclear(all.stream()
                    .filter(column -> chosen.contains(column) || rivals.contains(column))
                    .toList());
        }
        inputs.warn(table.name() + ": the rates are read from " + list(chosen) + ", and not from " + list(rivals)
                + ", which also " + (rivals.size() == 1 ? "looks" : "look") + " like rates. To read "
                + (rivals.size() == 1 ? "that, " : "the first, ") + give(rivals));
    }

    /** Whether the rates are for one sex, and a column names the other or is headed nearly as they are. */
    private boolean isOtherSex(RateColumn column, List<RateColumn> chosen) {
        List<Sex> sexes = sexes(chosen);
        if (sexes.size() != 1 || !table.holdsNumbers(column.values())) {
            return false;
        }
        Sex own = column.series().sex();
        if (own != null) {
            return own != sexes.get(0) && (suits(column) || isRival(column, 1));
        }
        return !column.direct()
                && !isTotal(column)
                && column.values()
                        .header()
                        .regionMatches(true, 0, chosen.get(0).values().header(), 0, 2);
    }

    /** Whether a column's header leaves it open what it holds, and its figures could be the rates. */
    private boolean isRival(RateColumn column, double most) {
        String header = column.values().header();
        if ((column.measure() != null && column.direct() && column.measure() != Measure.UNSAID)
                || header.isEmpty()
                || isTotal(column)
                || OTHER_FIGURES.matcher(header).find()) {
            return false;
        }
        double[] figures = sample(column.values());
        if (figures.length == 0 || !Arrays.stream(figures).allMatch(figure -> Math.abs(figure) <= most)) {
            return false;
        }
        return kind == Kind.IMPROVEMENT
                || column.series().sex() != null
                || header.matches("(?i)q(?![u]).*")
                || figures[figures.length - 1] > figures[0];
    }

    /** A column's first numbers; none if it cannot be read as numbers. */
    private double[] sample(Column column) {
        try {
            return IntStream.range(0, Math.min(table.rows(), ROWS_SEEN))
                    .filter(row -> Words.isNumber(column.text(row)))
                    .mapToDouble(column::rate)
                    .toArray();
        } catch (BadInputException unreadable) {
            return new double[0];
        }
    }

    /** The total of two rates lies between them. That of two counts is their sum. */
    private void refuseCounts(List<RateColumn> chosen) {
        if (chosen.size() != 2
                || chosen.get(0).measure() != Measure.UNSAID
                || saidMeasure().isPresent()) {
            return;
        }
        double[] one = sample(chosen.get(0).values());
        double[] other = sample(chosen.get(1).values());
        for (RateColumn column : all) {
            double[] total = isTotal(column) ? sample(column.values()) : new double[0];
            if (total.length == one.length
                    && total.length == other.length
                    && Arrays.stream(total).sum() > 0
                    && IntStream.range(0, total.length)
                            .allMatch(i -> Math.abs(one[i] + other[i] - total[i]) <= 0.01 * total[i])) {
                throw new BadInputException(
                        table.name(),
                        list(List.of(column)) + " is the sum of " + list(chosen) + ", so these are counts of deaths or"
                                + " of people, not death rates; give a table of rates, or of both deaths and exposure");
            }
        }
    }

    private BadInputException none() {
        List<RateColumn> numeric = all.stream()
                .filter(column -> table.holdsNumbers(column.values()))
                .toList();
        String cause = kind == Kind.IMPROVEMENT
                ? "there is no column of yearly falls in death rates"
                : "there is no column of death rates";
        if (kind == Kind.MORTALITY && !holding(Measure.FALL).isEmpty()) {
            return new BadInputException(
                    table.name(), cause + ". This seems to be an improvement scale; give it as 'improvement'");
        }
        if (numeric.isEmpty()) {
            return new BadInputException(table.name(), cause + "; nothing but the ages is a number");
        }
        List<RateColumn> likely = narrowed(
                narrowed(numeric, column -> Labels.year(column.values().text(0)).isEmpty()),
                column -> isRival(column, 1));
        return new BadInputException(
                table.name(),
                cause + " by a known header; the columns of numbers are " + list(numeric) + ". "
                        + (kind == Kind.IMPROVEMENT
                                ? "Say which is the improvement"
                                : "Say which is q (probabilities), m (central rates), p, l (survivors), or deaths and"
                                        + " exposure")
                        + "; the fields male and female take a column each. For example, " + give(likely));
    }

    /** The refusal for columns that give rates for the same people. */
    BadInputException unclear(List<RateColumn> candidates) {
        return new BadInputException(
                table.name(),
                "the columns " + list(candidates) + " could each be the rates. Say which are meant: any part of a"
                        + " heading will do, and the fields male and female take a column each. For example, "
                        + give(candidates));
    }

    /** The choice of the first candidate, with those that share a heading with it and are for other people. */
    private String give(List<RateColumn> candidates) {
        RateColumn first = candidates.get(0);
        String words = table.headings(first.values()).stream()
                .map(Labels::withoutSex)
                .filter(heading -> !heading.isEmpty() && Labels.year(heading).isEmpty())
                .filter(heading -> table.headings(first.values()).stream().anyMatch(text -> text.contains(heading)))
                .filter(heading -> {
                    List<Column> matching = table.matching(heading);
                    List<RateColumn> group = candidates.stream()
                            .filter(column -> matching.contains(column.values()))
                            .toList();
                    return group.size() > 1
                            && group.size() < candidates.size()
                            && group.stream().map(RateColumn::whose).distinct().count() == group.size();
                })
                .findFirst()
                .orElse("");
        List<RateColumn> pair = candidates.stream()
                .filter(column -> Labels.withoutSex(column.values().header())
                        .equals(Labels.withoutSex(first.values().header())))
                .toList();
        if (words.isEmpty() && pair.size() == 2 && sexes(pair).size() == 2) {
            Map<String, String> bySex = new LinkedHashMap<>();
            IntStream.range(0, 2)
                    .forEach(i -> bySex.put(
                            sexes(pair).get(i).id(), table.name(pair.get(i).values())));
            return options.giveColumns(bySex);
        }
        Measure measure = suits(first) && first.measure() != null && first.direct() ? first.measure() : Measure.Q;
        return options.giveColumns(Map.of(
                (kind == Kind.IMPROVEMENT ? Measure.FALL : measure).field(),
                words.isEmpty() ? table.name(first.values()) : words));
    }

    private String list(List<RateColumn> columns) {
        return table.list(columns.stream().map(RateColumn::values).toList());
    }

    /** The names of the columns of numbers that are not among those read. */
    List<String> unread(List<RateColumn> chosen) {
        List<Column> read = chosen.stream()
                .flatMap(column -> Stream.concat(Stream.of(column.values()), Stream.ofNullable(column.exposure())))
                .toList();
        return all.stream()
                .map(RateColumn::values)
                .filter(column -> !read.contains(column)
                        && table.holdsNumbers(column)
                        && !table.rowNames().equals(Optional.of(column)))
                .map(table::name)
                .toList();
    }
}
