package org.fairpool.engine.pool;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.table.Ages;
import org.fairpool.engine.table.Headers;

/**
 * Names the group in which a member file's row is reported.
 *
 * @param ages present if the column is that of the ages or the dates of birth
 */
record ReportBy(Table table, Column column, Optional<Ages> ages, boolean isSex, Optional<Bands> bands) {
    /** What a file's entry asks for with {@code reportBy} and {@code bands}. */
    static Optional<ReportBy> of(Node entry, Table table, Optional<Ages> ages) {
        Optional<Node> cuts = entry.find("bands");
        if (cuts.isPresent() && entry.find("reportBy").isEmpty()) {
            throw cuts.get().fault("there is no column to cut; name it too, as in 'reportBy: age'");
        }
        return entry.find("reportBy").map(Node::text).map(name -> {
            Column column = ages.isPresent() && Headers.key(name).equals("age")
                    ? ages.get().column()
                    : table.column(name);
            return new ReportBy(
                    table,
                    column,
                    ages.filter(known -> known.column().equals(column)),
                    table.find("sex").equals(Optional.of(column)),
                    cuts.map(Bands::of));
        });
    }

    /** The cell as it was understood, so that M and male, or 65.2 and 65.9, are reported together. */
    String name(GroupDraft draft, int row) {
        Integer age = draft.age;
        if (ages.isPresent() && age != null) {
            String header = Headers.means(column.header(), "date of birth") ? "Age" : column.header();
            return header + " " + bands.map(cuts -> cuts.name(age)).orElse(String.valueOf(age));
        }
        return column.header() + " "
                + bands.map(cuts -> cuts.name(column.number(row))).orElse(isSex ? draft.sex.id() : column.text(row));
    }

    /** The rows in the order in which to read them. Groups are shown as they first appear, and ages and bands should rise. */
    int[] order() {
        int[] ranks = IntStream.range(0, table.rows()).map(this::rank).toArray();
        return IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> ranks[row]))
                .mapToInt(row -> row)
                .toArray();
    }

    private int rank(int row) {
        try {
            if (ages.isPresent()) {
                return ages.get().age(row);
            }
            return bands.map(cuts -> cuts.index(column.number(row))).orElse(0);
        } catch (BadInputException reportedWhenTheRowIsRead) {
            return 0;
        }
    }
}
