package org.fairpool.engine.pool;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.NumberShape;
import org.fairpool.engine.table.Ages;
import org.fairpool.engine.table.Tables;

/**
 * Reads a table whose rows are groups. A blank cell takes the default of the file's entry, and any other numeric column
 * becomes a fact that rules can ask for.
 */
final class MemberFile {
    /** Puts a cell that is not blank into a draft. */
    private interface Setter {
        void set(GroupDraft draft, Column column, int row);
    }

    private record Field(Column column, Setter setter) {}

    /** Keys that are too rich for a cell. */
    private static final Set<String> IN_ENTRY_ONLY =
            Set.of("healthFactors", "withdrawals", "follows", "facts", "spouse");

    private static final int WIDE_AGES = 15;

    private final MemberReader reader;
    private final Node entry;
    private final Table table;
    private final List<Field> fields = new ArrayList<>();
    private final Set<String> ignored = new HashSet<>();
    /** The header of each key that the table has. */
    private final Map<String, String> found = new HashMap<>();

    private final Map<String, IntSummaryStatistics> agesReported = new HashMap<>();
    private Optional<ReportBy> reportBy = Optional.empty();
    private Optional<SpouseColumns> spouses = Optional.empty();

    MemberFile(MemberReader reader, Node entry, Table table) {
        this.reader = reader;
        this.entry = entry;
        this.table = table;
    }

    void read(GroupDraft defaults) {
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "there are no rows; give one for each member or group");
        }
        defaults.rowsInFile = table.rows();
        findFields(defaults);
        Tables.require(
                table,
                Stream.of("age", "balance")
                        .filter(key ->
                                !found.containsKey(key) && entry.find(key).isEmpty())
                        .toList(),
                List.of("id", "sex", "count", "state"));
        Map<String, double[]> facts = facts();
        String prefix = defaults.id.isEmpty() ? "row" : defaults.id;
        boolean unnamed = !found.containsKey("id");
        // Numbers run on from file to file, or two files without ids would clash.
        int earlier = unnamed ? reader.unnamedRows.add(prefix, table.rows()) : 0;
        if (unnamed && !defaults.id.isEmpty() && defaults.reportAs == null) {
            defaults.reportAs = defaults.id;
        }
        int[] order = reportBy.map(ReportBy::order)
                .orElseGet(() -> IntStream.range(0, table.rows()).toArray());
        for (int next = 0; next < order.length && !reader.faults.isFull() && !reader.groups.isFull(); next++) {
            int row = order[next];
            GroupDraft draft = defaults.copy();
            draft.id = prefix + "-" + (earlier + row + 1);
            readRow(draft, row, facts);
        }
        noteMixedAges();
    }

    private void findFields(GroupDraft defaults) {
        field("id", (draft, column, row) -> draft.id = column.text(row));
        LocalDate valuation = reader.groups.start.isPresent()
                ? LocalDate.of(reader.groups.start.getAsInt() + defaults.firstJoins, 1, 1)
                : null;
        Optional<Ages> ages = Ages.find(table, valuation, "give the scenario a 'start' year", reader.inputs);
        boolean fromBirth = ages.filter(Ages::fromBirth).isPresent();
        field("joins", (draft, column, row) -> {
            draft.firstJoins = (int) number(column, row, ScenarioKeys.TIME);
            draft.lastJoins = draft.firstJoins;
        });
        // One who joins later is that much older; ages that are written out are already those at joining.
        ages.ifPresent(known -> field(
                "age",
                known.column(),
                (draft, column, row) -> draft.age =
                        reader.states.age(known.age(row) + (fromBirth ? draft.firstJoins - defaults.firstJoins : 0))));
        field("balance", (draft, column, row) -> draft.balance = number(column, row, ScenarioKeys.BALANCE));
        field("count", (draft, column, row) -> draft.count = (int) number(column, row, ScenarioKeys.COUNT));
        field("sex", (draft, column, row) -> draft.sex = column.sex(row));
        field("state", (draft, column, row) -> draft.state = reader.states.index(column.text(row)));
        field(
                "yearsInState",
                (draft, column, row) -> draft.yearsInState = (int) number(column, row, ScenarioKeys.YEARS_IN_STATE));
        field(
                "return",
                (draft, column, row) -> draft.fixedReturn = OptionalDouble.of(number(column, row, ScenarioKeys.RATE)));
        field("mortality", (draft, column, row) -> draft.mortality = number(column, row, ScenarioKeys.MULTIPLIER));
        field("deathBenefitShare", (draft, column, row) -> draft.deathBenefitShare = column.probability(row));
        field(
                "plan",
                (draft, column, row) ->
                        draft.plan = Optional.of(reader.plan(Node.argument(table.place(row), column.text(row)))));
        laterField(
                "deathBenefit", (draft, column, row) -> draft.deathBenefit = number(column, row, ScenarioKeys.BALANCE));
        laterField(
                "moneyBack",
                (draft, column, row) -> draft.moneyBack = column.flag(row),
                "refund",
                "capital protection",
                "value protection");
        spouses = Optional.of(new SpouseColumns(table, this::isAskedFor))
                .filter(some -> !some.columns().isEmpty());
        field("reportAs", (draft, column, row) -> draft.reportAs = column.text(row));
        reportBy = ReportBy.of(entry, table, ages);
        reportBy.ifPresent(by ->
                fields.add(new Field(by.column(), (draft, column, row) -> draft.reportAs = by.name(draft, row))));
    }

    /** The mean over survivors of many ages falls as the old die, which looks like a cut in everyone's income. */
    private void noteMixedAges() {
        if (agesReported.values().stream().anyMatch(ages -> ages.getMax() - ages.getMin() >= WIDE_AGES)) {
            reader.inputs.note(
                    table.name() + ": members " + WIDE_AGES + " or more years apart in age are reported together."
                            + " The old are paid more and die sooner, so such a group's mean income falls even if nobody's own does."
                            + " To see a member's course, give 'reportBy: age'.");
        }
    }

    private boolean is(Column column, String key) {
        return column.header().equals(found.get(key));
    }

    private void laterField(String key, Setter setter, String... synonyms) {
        table.find(key, synonyms)
                .filter(column -> isAskedFor(key, column))
                .ifPresent(column -> field(key, column, setter));
    }

    /** Whether to read a column that version 1 of the format ignored. Stored scenarios must keep their figures. */
    private boolean isAskedFor(String key, Column column) {
        if (Tables.isChosen(table, key) || reader.readsLaterColumns) {
            found.put(key, column.header());
            return true;
        }
        ignored.add(column.header());
        reader.inputs.warn(table.name() + ": the column " + Names.quote(column.header())
                + " is not read. To read it, say" + " 'format: 2' in the scenario, or 'columns: {" + key + ": "
                + column.header() + "}' beside the file's 'path'.");
        return false;
    }

    private void field(String key, Setter setter) {
        table.find(key).ifPresent(column -> field(key, column, setter));
    }

    private void field(String key, Column column, Setter setter) {
        fields.add(new Field(column, setter));
        found.put(key, column.header());
        if (List.of("count", "sex", "state").contains(key) && entry.find(key).isEmpty()) {
            IntStream.range(0, table.rows())
                    .filter(column::isBlank)
                    .findFirst()
                    .ifPresent(row -> reader.inputs.warn(table.place(row) + ": '" + column.header()
                            + "' is blank, so here and in any row like it the usual default is taken; to choose, give '"
                            + key + "' beside 'file'."));
        }
    }

    private static double number(Column column, int row, NumberShape range) {
        double number = column.number(row);
        try {
            range.check(Node.of(column.header(), number));
        } catch (BadInputException outside) {
            throw column.fault(row, Names.quote(column.text(row)) + " will not do; give " + range.describe());
        }
        return number;
    }

    private Map<String, double[]> facts() {
        Map<String, double[]> facts = new HashMap<>();
        for (Column column : table.columns()) {
            if (found.containsValue(column.header()) || column.header().isEmpty()) {
                continue;
            }
            Tables.numbers(table, column).ifPresent(numbers -> facts.put(column.header(), numbers));
            Names.nearest(column.header(), ScenarioKeys.GROUP.keys())
                    .filter(key -> !found.containsKey(key) && !ignored.contains(column.header()))
                    .ifPresent(key -> reader.inputs.warn(table.name() + ": the column " + Names.quote(column.header())
                            + " is not read as '" + key + "'. If it should be, "
                            + (IN_ENTRY_ONLY.contains(key) ? "give that key beside 'file'." : "name it so.")));
        }
        return facts;
    }

    private void readRow(GroupDraft draft, int row, Map<String, double[]> facts) {
        boolean sound = true;
        for (Field field : fields) {
            Column column = field.column();
            try {
                if (!column.isBlank(row)) {
                    field.setter().set(draft, column, row);
                } else if (isNeeded(column)) {
                    throw column.fault(row, "the cell is blank; fill it in, or give a default beside 'file'");
                }
            } catch (BadInputException refusal) {
                reader.faults.add(refusal.at(table.place(row) + ", column " + Names.quote(column.header())));
                sound = false;
            }
        }
        if (!facts.isEmpty()) {
            Map<String, Double> values = new HashMap<>(draft.facts);
            facts.forEach((header, numbers) -> values.put(header, numbers[row]));
            draft.facts = Map.copyOf(values);
        }
        try {
            OptionalInt start = reader.groups.start;
            LocalDate joining = start.isPresent() ? LocalDate.of(start.getAsInt() + draft.firstJoins, 1, 1) : null;
            spouses.ifPresent(columns -> draft.spouse = columns.read(row, draft.spouse, joining, reader.states::index));
            if (sound && !found.containsKey("count") && draft.count == 1) {
                reader.groups.addListed(draft);
            } else if (sound) {
                reader.groups.add(draft);
            }
            if (draft.reportAs != null && draft.age != null) {
                agesReported
                        .computeIfAbsent(draft.reportAs, name -> new IntSummaryStatistics())
                        .accept(draft.age);
            }
        } catch (BadInputException refusal) {
            reader.faults.add(refusal.at(table.place(row)));
        }
    }

    private boolean isNeeded(Column column) {
        return Stream.of("id", "age", "balance")
                .anyMatch(key -> is(column, key) && entry.find(key).isEmpty());
    }
}
