package org.fairpool.engine.settlement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.GridTable;

/** The column that says whether a death was the member's or the spouse's, in administrators' usual words. */
final class WhoDied {
    static final String LIFE = "life";

    private static final int MOST_WORDS = 4;
    private static final Pattern MEMBER = Pattern.compile("(?i)member|self|pensioner|annuitant|(?:first|1st) life");
    private static final Pattern SPOUSE = Pattern.compile(
            "(?i)\\b(?:spouse|wife|husband|widow(?:er)?|(?:civil )?partner|depend[ae]nt|(?:second|2nd) life)\\b");

    private WhoDied() {}

    static Optional<Column> find(Table table) {
        return table.find(LIFE, "who", "who died", "which life");
    }

    /** Throws if the cell names neither of the two. */
    static boolean isSpouse(Column life, int row) {
        String text = life.text(row);
        return SPOUSE.matcher(text).matches()
                || (!MEMBER.matcher(text).matches() && life.choice(row, List.of("member", "spouse")) == 1);
    }

    /** The first of some rows in which a column seems to name someone other than the member. */
    static OptionalInt firstOther(Table table, Column column, IntPredicate among) {
        boolean namesMembers = IntStream.range(0, table.rows())
                .anyMatch(row -> MEMBER.matcher(column.text(row)).matches());
        return IntStream.range(0, table.rows())
                .filter(row -> among.test(row) && !Cells.isNil(column, row))
                .filter(row -> {
                    String text = column.text(row);
                    return namesMembers
                            ? !MEMBER.matcher(text).matches()
                            : SPOUSE.matcher(text).find() && text.split(" ", -1).length <= MOST_WORDS;
                })
                .findFirst();
    }

    /** Refuses a column that is not read, if it could say that the death in one of some rows was not the member's. */
    static void checkUnread(Table table, Column column, IntPredicate deaths) {
        firstOther(table, column, deaths).ifPresent(row -> {
            throw column.fault(
                    row,
                    Names.quote(column.text(row)) + " could say who died, but the column is not read, so the death"
                            + " would be the member's. If it says something else, remove the column; otherwise "
                            + GridTable.giveAs(LIFE, column));
        });
    }
}
