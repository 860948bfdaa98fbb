package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.ReadOptions;

/** A table of the Society of Actuaries' database, which its XTbML and its CSV both hold, and what its parts mean. */
record SocietyTable(String file, String name, String identity, String provider, String contentType, List<Part> parts) {
    private static final Pattern SCALE = Pattern.compile("projection|improvement");
    private static final Pattern DEATHS = Pattern.compile("mortality|cso|\\bcet\\b|life table|group life|^$");

    /** An axis as declared, which the data may belie. */
    record Axis(String name, String least, String most) {
        boolean isYear() {
            return is("year") || is("cohort") || is("generation");
        }

        boolean is(String word) {
            return name.toLowerCase(Locale.ROOT).contains(word);
        }
    }

    /** A value at a place on the first axis and, in a nested part, on the second; NaN for an empty cell. */
    record Cell(int row, OptionalInt column, double value) {}

    /** One of the file's tables, such as the select rates. */
    record Part(String description, List<Axis> axes, String scalingFactor, List<Cell> cells) {
        /** Most select rows follow those selected at one age. Others are for one age attained, and say so. */
        boolean byAttainedAge() {
            return nested() && (axes.get(0).is("attained") || Durations.saysAttained(description));
        }

        boolean nested() {
            return cells.stream().anyMatch(cell -> cell.column().isPresent());
        }
    }

    Published as(Kind kind, ReadOptions options, Inputs inputs) {
        checkKind(kind);
        options.refuse(file, "the Society's tables say what their figures are", "columns", ReadOptions.UNIT);
        Parts named = new Parts(file, parts.stream().map(Part::description).toList(), options);
        List<Part> chosen = named.chosen().stream().map(parts::get).toList();
        List<Figure> figures = new ArrayList<>();
        for (Part part : chosen) {
            if (!part.scalingFactor().matches("|0+([.,]0*)?")) {
                throw refusal("the scaling factor is " + Names.quote(part.scalingFactor())
                        + "; give the rates themselves, with a factor of 0");
            }
            if (part.axes().isEmpty() || (part.nested() && part.axes().size() != 2)) {
                throw refusal("a part has " + part.axes().size() + " axes; give rates by age, and by duration or year");
            }
            figures.addAll(figures(part, chosen));
            warnOfRange(part, inputs);
        }
        if (figures.stream()
                        .map(figure -> Map.entry(figure.series(), figure.age()))
                        .distinct()
                        .count()
                < figures.size()) {
            throw parts.size() > 1 ? named.clash() : refusal("it gives two rates for the same age");
        }
        String publisher = "Society of Actuaries table" + (identity.isEmpty() ? "" : " " + identity)
                + (provider.isEmpty() ? "" : ", from " + provider);
        named.noteUnread(inputs);
        boolean byBirthYear =
                figures.stream().anyMatch(figure -> figure.series().year().isPresent())
                        && BirthYears.decide(
                                file,
                                chosen.stream()
                                        .flatMap(part -> Stream.concat(
                                                part.axes().stream().map(Axis::name), Stream.of(part.description())))
                                        .toList(),
                                options,
                                inputs);
        List<String> remarks = new ArrayList<>();
        if (chosen.stream().anyMatch(Part::byAttainedAge)) {
            remarks.add("The select rates are by attained age, as the table's q[x-t]+t says.");
        }
        return new Published(name, publisher, figures, byBirthYear, remarks);
    }

    /** The content type decides, since names mislead. */
    private void checkKind(Kind kind) {
        String type = contentType.toLowerCase(Locale.ROOT);
        boolean scale = SCALE.matcher(type).find();
        String is = "its content type is " + Names.quote(contentType);
        if (kind == Kind.IMPROVEMENT && !scale) {
            throw refusal(is + ", so it is not an improvement scale; give a table of type 'Projection Scale'");
        }
        if (kind == Kind.MORTALITY && scale) {
            throw refusal(
                    is + ", so it is an improvement scale, not a life table; give it as 'improvement' beside one");
        }
        if (kind == Kind.MORTALITY && !DEATHS.matcher(type).find()) {
            throw refusal(is + ", so it is not a life table; give a table of death rates");
        }
    }

    private List<Figure> figures(Part part, List<Part> chosen) {
        Axis first = part.axes().get(0);
        if (!part.nested() && first.is("age")) {
            return part.cells().stream()
                    .map(cell -> new Figure(Series.EVERYONE, cell.row(), cell.value()))
                    .toList();
        }
        Axis second = part.axes().get(part.axes().size() - 1);
        if (part.nested() && first.is("age") && second.is("duration")) {
            return select(part, chosen);
        }
        if (part.nested() && ((first.is("age") && second.isYear()) || (first.isYear() && second.is("age")))) {
            return part.cells().stream()
                    .map(cell -> first.is("age")
                            ? new Figure(Series.EVERYONE.inYear(column(cell)), cell.row(), cell.value())
                            : new Figure(Series.EVERYONE.inYear(cell.row()), column(cell), cell.value()))
                    .toList();
        }
        throw refusal("a part runs by " + part.axes().stream().map(Axis::name).collect(Collectors.joining(" and "))
                + "; give rates by age, and by duration or year");
    }

    /** Durations count from 0 or from 1, and empty cells pad the rows that run past the last age. */
    private List<Figure> select(Part part, List<Part> chosen) {
        int firstDuration = chosen.stream()
                .filter(Part::nested)
                .flatMap(each -> each.cells().stream())
                .mapToInt(this::column)
                .min()
                .orElseThrow();
        if (firstDuration > 1) {
            throw refusal("the select rates begin at duration " + firstDuration + "; give them from the first year");
        }
        if (part.byAttainedAge()) {
            return part.cells().stream()
                    .filter(cell -> !Double.isNaN(cell.value()) && cell.row() >= column(cell) - firstDuration)
                    .map(cell -> new Figure(
                            Series.EVERYONE.selectedAt(cell.row() - column(cell) + firstDuration),
                            cell.row(),
                            cell.value()))
                    .toList();
        }
        Map<Integer, Integer> lastFilled = part.cells().stream()
                .filter(cell -> !Double.isNaN(cell.value()))
                .collect(Collectors.toMap(Cell::row, this::column, Math::max));
        return part.cells().stream()
                .filter(cell -> column(cell) <= lastFilled.getOrDefault(cell.row(), -1))
                .map(cell -> new Figure(
                        Series.EVERYONE.selectedAt(cell.row()),
                        cell.row() + column(cell) - firstDuration,
                        cell.value()))
                .toList();
    }

    private int column(Cell cell) {
        return cell.column()
                .orElseThrow(() -> refusal("a part mixes values on one axis with values on two; download it again"));
    }

    private void warnOfRange(Part part, Inputs inputs) {
        Axis axis = part.axes().get(0);
        IntSummaryStatistics found = part.cells().stream().mapToInt(Cell::row).summaryStatistics();
        String declared = axis.least() + " to " + axis.most();
        String actual = found.getMin() + " to " + found.getMax();
        if (axis.is("age") && found.getCount() > 0 && !axis.least().isEmpty() && !declared.equals(actual)) {
            inputs.warn(
                    file + ": the table declares the ages " + declared + " but holds " + actual + ", which are used");
        }
    }

    private BadInputException refusal(String cause) {
        return new BadInputException(file, cause);
    }
}
