package org.fairpool.engine.table;

import java.nio.file.Path;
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

    /** The table in a file. The file's hash and any warnings go to {@code inputs}, some only when a column is read. */
    public static Table read(Path file, ReadOptions options, Inputs inputs) {
        return TableFile.read(file, Limits.FILE_BYTES, options, inputs).table();
    }

    /** The path in a value of {@link #SHAPE}. */
    public static Path path(Node file) {
        return (file.isObject() ? file.get("path") : file).path();
    }
}
