package org.fairpool.engine.lifetable;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.table.Ages;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Saved;
import org.fairpool.engine.table.SquareMatrix;
import org.fairpool.engine.table.Tables;

class MangledBytesTest {
    private static final byte[] TELLING = "\",;\t\n\r .-+e0199<>/&%#".getBytes(UTF_8);
    private static final List<byte[]> SAMPLES = List.of(
            Fixtures.SELECT_XML.getBytes(UTF_8),
            Fixtures.SELECT_CSV.getBytes(UTF_8),
            Fixtures.DATABASE.getBytes(UTF_8),
            "Title\nage;sex;year;lx\n60;M;2020;1.000,5\n61;M;2020;900\n".getBytes(UTF_16),
            "id,dob,q (%)\na,13/02/1960,\"1,5\"\nb,1 Jan 1950,2\n".getBytes(UTF_8),
            "\"\",\"60\",\"70\"\n\"60\",1,2\n\"70\",3,4\n".getBytes(UTF_8),
            "age,q\n1,0.5\n".getBytes(UTF_8),
            Saved.workbook(book -> Saved.sheet(book, "Rates", "age,q", "60,0.1", "61,0.2")));

    @Property(tries = 300, seed = "3")
    void giveAResultOrARefusalThatNamesTheFile(@ForAll @IntRange(max = 7) int sample, @ForAll long seed) {
        Saved.with(mangle(SAMPLES.get(sample), new Random(seed)), file -> {
            attempt(
                    file,
                    () -> assertThat(LifeTables.read(file, ReadOptions.NONE, new Inputs())
                                    .rates())
                            .allMatch(rate -> rate.q() >= 0 && rate.q() <= 1));
            attempt(file, () -> LifeTables.improvement(Node.of("test", file), new Inputs()));
            attempt(file, () -> readEveryWay(file, Tables.read(file, ReadOptions.NONE, new Inputs())));
            return file;
        });
    }

    private static void readEveryWay(Path file, Table table) {
        attempt(file, () -> SquareMatrix.read(table));
        for (int i = 0; i < Math.min(table.rows(), 2); i++) {
            int row = i;
            attempt(
                    file,
                    () -> Ages.find(table, LocalDate.of(2025, 1, 1), "", new Inputs())
                            .ifPresent(ages -> ages.age(row)));
            for (Table.Column column : table.columns()) {
                attempt(file, () -> assertThat(column.number(row)).isFinite());
            }
        }
    }

    private static void attempt(Path file, Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith(file.toString());
        }
    }

    private static byte[] mangle(byte[] sample, Random random) {
        List<Byte> bytes = new ArrayList<>(Bytes.asList(sample));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !bytes.isEmpty(); edits--) {
            int at = random.nextInt(bytes.size());
            int end = Math.min(bytes.size(), at + 1 + random.nextInt(20));
            switch (random.nextInt(6)) {
                case 0 -> bytes.set(at, (byte) random.nextInt());
                case 1 -> bytes.set(at, TELLING[random.nextInt(TELLING.length)]);
                case 2 -> bytes.add(at, TELLING[random.nextInt(TELLING.length)]);
                case 3 -> bytes.subList(at, end).clear();
                case 4 -> bytes.addAll(at, List.copyOf(bytes.subList(at, end)));
                default -> bytes.subList(at, bytes.size()).clear();
            }
        }
        return Bytes.toArray(bytes);
    }
}
