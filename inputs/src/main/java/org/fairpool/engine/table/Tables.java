package org.fairpool.engine.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.ObjectShape;
import org.fairpool.engine.input.Shape;

/**
 * Reads a user's file of rows and columns: separated text in any usual encoding, or an .xlsx workbook. The form is told
 * from the content, and what can be read in two ways is refused with how to choose. Time and memory are linear in the
 * file's size.
 */
public final class Tables {
    /** A file with its {@link ReadOptions}. */
    public static final ObjectShape WITH_OPTIONS =
            Shape.object().required("path", Shape.path(), "The file").and(ReadOptions.SHAPE);

    /** How a file is named: by its path, or as {@code {path: members.xlsx, sheet: Pool}}. */
    public static final Shape SHAPE = Shape.either(Shape.path(), WITH_OPTIONS);

    private Tables() {}

    /** The table that a value of {@link #SHAPE} names. */
    public static Table read(Node file, Inputs inputs) {
        Node checked = SHAPE.check(file);
        return read(path(checked), ReadOptions.of(checked), inputs);
    }

    /** The table in a file. Its hash and any warnings go to {@code inputs}, whose notes name the columns never asked for. */
    public static Table read(Path file, ReadOptions options, Inputs inputs) {
        return TableFile.read(file, Limits.FILE_BYTES, options, inputs).table();
    }

    /**
     * Every cell of a column as a number, if each is one. This does not count as asking for the column, so a reader
     * that keeps the numbers in case a rule wants them calls {@link Inputs#columnAsked} when one does.
     */
    public static Optional<double[]> numbers(Table table, Table.Column column) {
        if (column instanceof GridColumn own) {
            return own.numbers();
        }
        try {
            return Optional.of(
                    IntStream.range(0, table.rows()).mapToDouble(column::number).toArray());
        } catch (BadInputException text) {
            return Optional.empty();
        }
    }

    /** Whether the user named a field's column under {@code columns}. */
    public static boolean isChosen(Table table, String field) {
        return table instanceof GridTable own && own.options.chooses(field);
    }

    /**
     * Refuses a table that lacks any needed field. The one refusal offers choices for all of them, and for those of
     * the optional fields that a spare column seems to hold.
     */
    public static void require(Table table, List<String> needed, List<String> optional) {
        List<String> lacking =
                needed.stream().filter(field -> table.find(field).isEmpty()).toList();
        if (!lacking.isEmpty() && table instanceof GridTable own) {
            throw own.missing(
                    lacking,
                    optional.stream()
                            .filter(field -> table.find(field).isEmpty())
                            .toList());
        }
        lacking.forEach(table::column);
    }

    /** The path in a value of {@link #SHAPE}. */
    public static Path path(Node file) {
        return (file.isObject() ? file.get("path") : file).path();
    }
}
