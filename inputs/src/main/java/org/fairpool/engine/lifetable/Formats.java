package org.fairpool.engine.lifetable;

import java.util.List;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.Sheet;
import org.fairpool.engine.table.TableFile;

/** Tells a file's format from its content, and hands it to that format's reader. */
final class Formats {
    private Formats() {}

    static Published read(TableFile file, Kind kind, Inputs inputs) {
        Optional<String> markup = file.markup();
        if (markup.isPresent()) {
            return Xtbml.read(file.name(), markup.get()).as(kind, inputs);
        }
        List<Sheet> sheets =
                file.sheets().stream().filter(sheet -> sheet.grid().rows() > 0).toList();
        if (sheets.isEmpty()) {
            throw new BadInputException(
                    file.name(), "the file is empty; give a header such as age,q and a line for each age");
        }
        List<Sheet> exports = sheets.stream().filter(SocietyCsv::recognises).toList();
        if (!exports.isEmpty()) {
            return SocietyCsv.read(file.only(exports)).as(kind, inputs);
        }
        List<PlainTable> tables = sheets.stream()
                .filter(sheet ->
                        sheets.size() == 1 || sheet.header().stream().anyMatch(cell -> Headers.means(cell, "age")))
                .map(PlainTable::new)
                .toList();
        List<PlainTable> withRates =
                tables.stream().filter(PlainTable::hasRates).toList();
        if (withRates.isEmpty()) {
            return (tables.isEmpty() ? new PlainTable(sheets.get(0)) : tables.get(0)).as(kind);
        }
        if (!toldApartByName(withRates)) {
            file.only(withRates.stream().map(PlainTable::sheet).toList());
        }
        List<Published> parts = withRates.stream().map(table -> table.as(kind)).toList();
        List<Figure> figures =
                parts.stream().flatMap(part -> part.figures().stream()).toList();
        Published first = parts.get(0);
        // Each sheet's title goes on to name its own period or sex.
        String name =
                parts.stream().map(Published::name).reduce(Formats::commonStart).orElseThrow();
        return new Published(name, first.publisher(), figures, first.remarks());
    }

    private static boolean toldApartByName(List<PlainTable> tables) {
        return tables.stream()
                        .map(PlainTable::labelled)
                        .filter(series -> !series.equals(Series.EVERYONE))
                        .distinct()
                        .count()
                == tables.size();
    }

    private static String commonStart(String one, String other) {
        if (other.startsWith(one)) {
            return one;
        }
        int comma = one.lastIndexOf(',');
        return comma < 0 ? "" : commonStart(one.substring(0, comma), other);
    }
}
