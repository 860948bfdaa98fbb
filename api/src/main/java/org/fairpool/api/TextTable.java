package org.fairpool.api;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The strict table behind {@link Table#of}. Users' files go through the engine's tolerant reader instead. */
final class TextTable implements Table {
    private final String name;
    private final List<String[]> lines;
    private final List<Column> columns;

    TextTable(String name, String text) {
        this.name = name;
        this.lines = text.strip().lines().map(line -> line.split(",", -1)).toList();
        if (lines.isEmpty() || lines.stream().anyMatch(line -> line.length != lines.get(0).length)) {
            throw new IllegalArgumentException(name + " needs a header, and as many cells in every line");
        }
        this.columns = IntStream.range(0, lines.get(0).length)
                .<Column>mapToObj(TextColumn::new)
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> sha256() {
        return Optional.empty();
    }

    @Override
    public Optional<Column> rowNames() {
        return Optional.empty();
    }

    @Override
    public int rows() {
        return lines.size() - 1;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Optional<Column> find(String header, String... synonyms) {
        return Stream.concat(Stream.of(header), Arrays.stream(synonyms))
                .flatMap(wanted -> columns().stream()
                        .filter(column -> plain(column.header()).equals(plain(wanted))))
                .findFirst();
    }

    private static String plain(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    @Override
    public String place(int row) {
        return name + ", line " + (row + 2);
    }

    @Override
    public String toString() {
        return name;
    }

    private final class TextColumn implements Column {
        private final int index;

        TextColumn(int index) {
            this.index = index;
        }

        @Override
        public String header() {
            return lines.get(0)[index].strip();
        }

        @Override
        public String text(int row) {
            return lines.get(row + 1)[index].strip();
        }

        @Override
        public double number(int row) {
            try {
                return new BigDecimal(text(row)).doubleValue();
            } catch (NumberFormatException e) {
                throw fault(row, "'" + text(row) + "' is not a number");
            }
        }

        @Override
        public boolean flag(int row) {
            return switch (text(row)) {
                case "yes", "true", "1" -> true;
                case "no", "false", "0" -> false;
                default -> throw fault(row, "'" + text(row) + "' is not yes or no");
            };
        }

        @Override
        public Sex sex(int row) {
            return Arrays.stream(Sex.values())
                    .filter(sex -> sex.id().equals(text(row)))
                    .findFirst()
                    .orElseThrow(() -> fault(row, "'" + text(row) + "' is not male or female"));
        }

        @Override
        public LocalDate date(int row) {
            try {
                return LocalDate.parse(text(row));
            } catch (DateTimeParseException e) {
                throw fault(row, "'" + text(row) + "' is not a date such as 1960-12-31");
            }
        }

        @Override
        public BadInputException fault(int row, String cause) {
            return new BadInputException(place(row) + ", column '" + header() + "'", cause);
        }
    }
}
