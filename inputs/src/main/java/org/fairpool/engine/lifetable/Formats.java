package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.Sheet;
import org.fairpool.engine.table.TableFile;
import org.fairpool.engine.table.Words;

/** Tells a file's format from its content, and hands it to that format's reader. */
final class Formats {
    private Formats() {}

    static Published read(TableFile file, Kind kind, Inputs inputs) {
        Optional<String> markup = file.markup();
        if (markup.isPresent()) {
            return Xtbml.read(file.name(), markup.get()).as(kind, file.options(), inputs);
        }
        List<Sheet> seen = file.sheets();
        List<Sheet> sheets =
                seen.stream().filter(sheet -> sheet.grid().rows() > 0).toList();
        if (sheets.isEmpty()) {
            throw new BadInputException(
                    file.name(), "the file is empty; give a header such as age,q and a line for each age");
        }
        List<Sheet> exports = sheets.stream().filter(SocietyCsv::recognises).toList();
        if (!exports.isEmpty()) {
            Published found = SocietyCsv.read(file.only(exports)).as(kind, file.options(), inputs);
            file.noteUnread(seen, exports);
            return found;
        }
        RateColumns.checkFields(file.name(), file.options());
        List<PlainTable> tables = toRead(file, tables(file, sheets, kind, inputs));
        List<Published> parts = tables.stream().map(PlainTable::read).toList();
        if (parts.stream().map(Published::byBirthYear).distinct().count() > 1) {
            file.only(tables.stream().map(PlainTable::sheet).toList());
        }
        file.noteUnread(seen, tables.stream().map(PlainTable::sheet).toList());
        List<String> unread = tables.stream()
                .flatMap(table -> table.unread().stream())
                .distinct()
                .toList();
        if (!unread.isEmpty()) {
            inputs.note(Names.unread(file.name(), "column", unread));
        }
        List<Figure> figures =
                parts.stream().flatMap(part -> part.figures().stream()).toList();
        // Each sheet's title goes on to name its own period or sex.
        String name =
                parts.stream().map(Published::name).reduce(Formats::commonStart).orElseThrow();
        List<String> remarks = parts.stream()
                .flatMap(part -> part.remarks().stream())
                .distinct()
                .toList();
        return new Published(
                name, parts.get(0).publisher(), figures, parts.get(0).byBirthYear(), remarks);
    }

    /** The sheets that may hold rates: those by age, and those named for a sex or a year. One that lacks a column which the user chose does not. */
    private static List<PlainTable> tables(TableFile file, List<Sheet> sheets, Kind kind, Inputs inputs) {
        boolean lettered = sheets.stream().anyMatch(sheet -> sheet.label().matches("(?i)[fw]"));
        List<Sheet> byAge = Stream.<Predicate<String>>of(
                        cell -> file.options().chooses("age") || Headers.means(cell, "age"),
                        cell -> cell.isEmpty() || Labels.mentionsAge(cell),
                        cell -> true)
                .map(namesAges -> sheets.stream()
                        .filter(sheet ->
                                sheet.holdsFigures() && sheet.header().stream().anyMatch(namesAges))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(sheets.subList(0, 1));

        List<PlainTable> tables = new ArrayList<>();
        List<BadInputException> refusals = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (!byAge.contains(sheet)
                    && (!sheet.holdsFigures()
                            || labelled(sheet.label(), lettered).equals(Series.EVERYONE))) {
                continue;
            }
            try {
                tables.add(new PlainTable(sheet, labelled(sheet.label(), lettered), kind, file.options(), inputs));
            } catch (BadInputException refusal) {
                refusals.add(refusal);
            }
        }
        if (!refusals.isEmpty() && (tables.isEmpty() || file.options().columns().isEmpty())) {
            throw refusals.get(0);
        }
        return tables;
    }

    /** The sex and year in a sheet's name. M is the males' only in a workbook that has an F. */
    private static Series labelled(String label, boolean lettered) {
        Optional<Sex> sex = Labels.sexIn(label).or(() -> lettered ? Words.sex(label) : Optional.empty());
        return new Series(sex.orElse(null), Labels.year(Labels.withoutSex(label)), OptionalInt.empty());
    }

    /** Several sheets are one table if their names tell them apart. That for both sexes together is then left. */
    private static List<PlainTable> toRead(TableFile file, List<PlainTable> tables) {
        List<PlainTable> withRates =
                tables.stream().filter(PlainTable::hasRates).toList();
        if (withRates.stream().anyMatch(Formats::isLabelled)) {
            // One sex or year is not dropped for being harder to read than the rest.
            withRates = tables.stream()
                    .filter(table -> table.hasRates() || isLabelled(table))
                    .toList();
        }
        if (withRates.size() < 2) {
            return withRates.isEmpty() ? tables.subList(0, 1) : withRates;
        }
        boolean bySex = withRates.stream().anyMatch(table -> table.labelled().sex() != null);
        List<PlainTable> wanted = withRates.stream()
                .filter(table -> !bySex || !Labels.isBothSexes(table.sheet().label()))
                .toList();
        long distinct = wanted.stream()
                .map(PlainTable::labelled)
                .filter(series -> !series.equals(Series.EVERYONE))
                .distinct()
                .count();
        if (distinct < wanted.size()) {
            file.only(withRates.stream().map(PlainTable::sheet).toList());
        }
        return wanted;
    }

    private static boolean isLabelled(PlainTable table) {
        return !table.labelled().equals(Series.EVERYONE);
    }

    private static String commonStart(String one, String other) {
        if (other.startsWith(one)) {
            return one;
        }
        int comma = one.lastIndexOf(',');
        return comma < 0 ? "" : commonStart(one.substring(0, comma), other);
    }
}
