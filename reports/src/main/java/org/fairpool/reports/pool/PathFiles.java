package org.fairpool.reports.pool;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PathResult;
import org.fairpool.engine.simulation.PathResult.GroupPath;
import org.fairpool.engine.simulation.PathResult.Year;
import org.fairpool.reports.output.Csv;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;
import tools.jackson.core.exc.JacksonIOException;

/** The CSV files of every path. Rows go to disk as the paths end, so memory does not grow with their number. */
final class PathFiles {
    /** Luck is a spread across paths, so one path has none. */
    private static final List<Metric> METRICS =
            Stream.of(Metric.values()).filter(metric -> metric != Metric.LUCK).toList();

    private record PoolLine(Map<String, Node> cell, PathResult path) {}

    private record GroupLine(PoolLine pool, GroupPath group) {}

    private record YearLine(GroupLine group, Year year) {}

    private final Sweep sweep;
    private final Spool<YearLine> years;
    private final Spool<GroupLine> groups;
    private final Spool<PoolLine> pools;

    /** The rows wait in nameless files of this folder. */
    PathFiles(Path folder, Sweep sweep) {
        this.sweep = sweep;
        years = new Spool<>(
                folder,
                withCell(
                        groupKeys("paths", YearLine::group)
                                .whole("year", "Year", row -> row.year().year())
                                .whole("alive", "Alive", row -> row.year().alive())
                                .number(
                                        "income",
                                        "Income",
                                        Display.EXACT,
                                        row -> row.year().income())
                                .number(
                                        "balance",
                                        "Balance",
                                        Display.EXACT,
                                        row -> row.year().balance()),
                        row -> row.group().pool()));
        ResultTable.Builder<GroupLine> byGroup = groupKeys("path-metrics", row -> row);
        ResultTable.Builder<PoolLine> byPool = poolKeys("path-pool", row -> row);
        for (Metric metric : METRICS) {
            byGroup.number(
                    metric.id(),
                    metric.id(),
                    Display.EXACT,
                    row -> row.group().metrics().get(metric));
            byPool.number(
                    metric.id(),
                    metric.id(),
                    Display.EXACT,
                    row -> row.path().pool().get(metric));
        }
        groups = new Spool<>(folder, withCell(byGroup, GroupLine::pool));
        pools = new Spool<>(folder, withCell(byPool, row -> row));
    }

    private static <R> ResultTable.Builder<R> poolKeys(String name, Function<R, PoolLine> of) {
        return ResultTable.<R>of(name, name, List.of())
                .whole("path", "Path", row -> of.apply(row).path().path())
                .text("contender", "Contender", row -> of.apply(row).path().contender());
    }

    private static <R> ResultTable.Builder<R> groupKeys(String name, Function<R, GroupLine> of) {
        return PathFiles.<R>poolKeys(name, row -> of.apply(row).pool())
                .text("group", "Group", row -> of.apply(row).group().id())
                .whole("joined", "Joined", row -> of.apply(row).group().joined());
    }

    private <R> ResultTable<R> withCell(ResultTable.Builder<R> table, Function<R, PoolLine> of) {
        sweep.tidyColumns()
                .forEach((column, key) -> table.text(
                        column, key, row -> String.valueOf(of.apply(row).cell().get(key))));
        return table.build();
    }

    /** Writes a path of the cell that has these values. */
    void add(Map<String, Node> cell, PathResult path) {
        PoolLine pool = new PoolLine(cell, path);
        List<GroupLine> rows = Lists.transform(path.groups(), group -> new GroupLine(pool, group));
        pools.add(List.of(pool));
        groups.add(rows);
        years.add(Iterables.concat(Iterables.transform(
                rows, row -> Lists.transform(row.group().years(), year -> new YearLine(row, year)))));
    }

    /** The files, by name. */
    Map<String, Content> contents() {
        Map<String, Content> files = new LinkedHashMap<>();
        Stream.of(years, groups, pools).forEach(spool -> files.put(spool.table.name() + ".csv", spool));
        return files;
    }

    /** A table's rows, in a file that the system removes once nothing refers to it, even if the program is killed. */
    private static final class Spool<R> implements Content {
        private final Path folder;
        private final ResultTable<R> table;
        private final FileChannel file;
        private final Writer rows;

        Spool(Path folder, ResultTable<R> table) {
            this.folder = folder;
            this.table = table;
            try {
                file = FileChannel.open(
                        Files.createTempFile(folder, ".fairpool-", ".csv"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            } catch (IOException failure) {
                throw unwritable(failure);
            }
            rows = new BufferedWriter(
                    Channels.newWriter(file, UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE), -1),
                    1 << 16);
        }

        void add(Iterable<R> more) {
            try {
                Csv.append(table, more, rows);
            } catch (JacksonIOException failure) {
                throw unwritable(failure);
            }
        }

        private BadInputException unwritable(Exception failure) {
            return new BadInputException(
                    "`eachPath`",
                    "the paths cannot be written in " + folder + ": "
                            + Throwables.getRootCause(failure).getMessage() + "; make room there, or run fewer paths");
        }

        @Override
        public synchronized void writeTo(Writer out) throws IOException {
            rows.flush();
            Csv.write(table, out);
            Channels.newReader(file.position(0), UTF_8).transferTo(out);
        }
    }
}
