package org.fairpool.engine.plugin;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What Fairpool and one interpreter say to each other, one call at a time.
 *
 * <p>Everything is a little-endian double, which plain R reads and writes exactly. Text is rows of fields: code points,
 * with −1 after each field and −2 after each row. Fairpool sends a length and that many numbers. The first message is
 * the text of the rule's path and source, and later ones start with their kind:
 *
 * <pre>
 * POOL       size, reserve, year, return, expected return, the state of the dead     no answer
 * COLUMN     its number among those that this host has asked for, and its values     no answer
 * WEIGHTS                                                                            VALUES
 * SHARE      the total, each member's loss, each member's end state                  VALUES
 * OBJECTION                                                                          TEXT
 * ARGUMENTS  then a message of text: name, kind and values                           TEXT
 * </pre>
 *
 * The host sends a kind, a length and that many numbers. Before its answer it may NEED a column, with a second field
 * if it only tests for it, and gets that or an empty message. In place of its answer it may send a FAULT: the
 * line, the cause, and the column if one was unknown.
 */
final class Conversation {
    private static final int POOL = 1;
    private static final int COLUMN = 2;
    private static final int WEIGHTS = 3;
    private static final int SHARE = 4;
    private static final int OBJECTION = 5;
    private static final int ARGUMENTS = 6;

    private static final int NEED = 3;
    private static final int FAULT = 4;

    private static final int FIELD_END = -1;
    private static final int ROW_END = -2;

    final Interpreter interpreter;
    private final ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final ByteBuffer in = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    /** The columns that the rule has read, which are sent with each later pool to save asking. */
    private final List<String> asked = new ArrayList<>();

    private @Nullable ShownPool shown;
    private @Nullable List<List<String>> arguments;
    private @Nullable BadInputException unknownColumn;
    private boolean inStep = true;

    Conversation(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    /** Whether the last call was answered in full, so that another may follow. */
    boolean inStep() {
        return inStep;
    }

    /** Runs the rule's file, and returns what it declares. */
    List<List<String>> load(String path, String source) throws IOException {
        put(List.of(List.of(path, source)));
        return rows(answer());
    }

    void configure(List<List<String>> values) throws IOException {
        if (!values.equals(arguments)) {
            arguments = null;
            start(ARGUMENTS, 0);
            put(values);
            rows(answer());
            arguments = values;
        }
    }

    Optional<String> objection(ShownPool pool) throws IOException {
        show(pool);
        start(OBJECTION, 0);
        return rows(answer()).stream().map(row -> row.get(0)).findFirst();
    }

    double[] weights(ShownPool pool) throws IOException {
        show(pool);
        start(WEIGHTS, 0);
        double[] weights = new double[answer()];
        read(weights, weights.length);
        return weights;
    }

    void share(ShownPool pool, Outcome outcome, double[] credits) throws IOException {
        show(pool);
        start(SHARE, 1 + 2 * pool.size);
        put(outcome.total());
        put(outcome::loss, pool.size);
        put(outcome::state, pool.size);
        read(credits, answer());
    }

    private void show(ShownPool pool) throws IOException {
        if (pool.equals(shown)) {
            return;
        }
        shown = pool;
        Exposure exposure = pool.exposure;
        start(POOL, 6);
        put(pool.size);
        put(exposure.reserve());
        put(exposure.year());
        put(exposure.poolReturn());
        put(exposure.expectedReturn());
        put(exposure.states() - 1);
        for (String column : asked) {
            if (pool.refusal(column, false) == null) {
                putColumn(pool, column);
            }
        }
    }

    private void putColumn(ShownPool pool, String column) throws IOException {
        start(COLUMN, 1 + pool.size);
        put(asked.indexOf(column));
        put(pool.column(column), pool.size);
    }

    private void supply(List<String> need) throws IOException {
        String column = need.get(0);
        unknownColumn = shown == null ? null : shown.refusal(column, need.size() > 1);
        if (shown == null || unknownColumn != null) {
            put(0);
            return;
        }
        if (!asked.contains(column)) {
            asked.add(column);
        }
        putColumn(shown, column);
    }

    /** Sends what is waiting, and returns the length of the answer, which is next to be read. */
    private int answer() throws IOException {
        double[] head = new double[2];
        while (true) {
            drain();
            interpreter.output().flush();
            read(head, 2);
            inStep = false;
            int length = (int) head[1];
            if (head[0] == NEED) {
                supply(rows(length).get(0));
            } else if (head[0] == FAULT) {
                List<String> fault = rows(length).get(0);
                ScriptFailure failure = new ScriptFailure(fault.get(1), Integer.parseInt(fault.get(0)));
                if (!fault.get(2).isEmpty() && unknownColumn != null) {
                    failure.initCause(unknownColumn);
                }
                throw failure;
            } else {
                return length;
            }
        }
    }

    private void start(int kind, int length) throws IOException {
        put(1 + length);
        put(kind);
    }

    private void put(List<List<String>> rows) throws IOException {
        DoubleStream.Builder builder = DoubleStream.builder();
        for (List<String> row : rows) {
            for (String field : row) {
                field.codePoints().forEach(builder::add);
                builder.add(FIELD_END);
            }
            builder.add(ROW_END);
        }
        double[] codes = builder.build().toArray();
        put(codes.length);
        put(index -> codes[index], codes.length);
    }

    private void put(IntToDoubleFunction values, int length) throws IOException {
        for (int index = 0; index < length; index++) {
            put(values.applyAsDouble(index));
        }
    }

    private void put(double value) throws IOException {
        inStep = false;
        if (!out.hasRemaining()) {
            drain();
        }
        out.putDouble(value);
    }

    private void drain() throws IOException {
        interpreter.output().write(out.array(), 0, out.position());
        out.clear();
    }

    private List<List<String>> rows(int length) throws IOException {
        double[] codes = new double[length];
        read(codes, length);
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        for (double code : codes) {
            if (code == ROW_END) {
                rows.add(List.copyOf(row));
                row.clear();
            } else if (code == FIELD_END) {
                row.add(field.toString());
                field.setLength(0);
            } else {
                field.appendCodePoint((int) code);
            }
        }
        return rows;
    }

    private void read(double[] values, int length) throws IOException {
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, in.capacity() / Double.BYTES);
            if (interpreter.input().readNBytes(in.array(), 0, count * Double.BYTES) < count * Double.BYTES) {
                throw new EOFException();
            }
            in.asDoubleBuffer().get(values, from, count);
            from += count;
        }
        inStep = true;
    }
}
