package org.fairpool.engine.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;

/** Saves made-up files for the readers' tests. */
public final class Saved {
    private Saved() {}

    /** Reads bytes as a file, whose name says nothing of its form. */
    public static <T> T with(byte[] bytes, Function<Path, T> reader) {
        try {
            Path file = Files.createTempFile("fairpool", ".dat");
            try {
                return reader.apply(Files.write(file, bytes));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Table table(String text) {
        return table(text, Map.of());
    }

    static Table table(String text, Map<String, ?> options) {
        return table(text.getBytes(UTF_8), options, new Inputs());
    }

    static Table table(byte[] bytes, Map<String, ?> options, Inputs inputs) {
        return with(bytes, file -> Tables.read(file, ReadOptions.of(options), inputs));
    }

    static double[] numbers(Table table, String header) {
        return IntStream.range(0, table.rows())
                .mapToDouble(table.column(header)::number)
                .toArray();
    }

    static List<String> texts(Table table, String header) {
        return IntStream.range(0, table.rows())
                .mapToObj(table.column(header)::text)
                .toList();
    }

    public static byte[] workbook(Consumer<Workbook> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Adds a sheet from comma-separated lines, with numbers stored as numbers. */
    public static Worksheet sheet(Workbook book, String name, String... lines) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < lines.length; row++) {
            String[] cells = lines[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?[\\d.]+")) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }
}
