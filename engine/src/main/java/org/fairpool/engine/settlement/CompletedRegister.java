package org.fairpool.engine.settlement;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.Headers;
import org.jspecify.annotations.Nullable;

/**
 * An administrator's member list, seen as a register: {@code q} comes from a model and {@code died} from dates of death.
 * Those two are found by name but are not among {@link #columns()}, so a copy of the list carries no stale rate.
 */
public final class CompletedRegister implements Table {
    private final Table list;
    private final Map<String, Column> derived = new HashMap<>();

    private CompletedRegister(Table list) {
        this.list = list;
    }

    /**
     * Completes a list as far as what is known allows.
     *
     * @param start the first day of the year, if known
     * @param model gives the death rates that the list lacks; it is used only with a {@code start}
     * @throws BadInputException with the faults of the cells that had to be read
     */
    public static Table of(Table list, @Nullable LocalDate start, @Nullable Basis model, Inputs inputs) {
        CompletedRegister register = new CompletedRegister(list);
        if (start != null) {
            if (model != null) {
                double[] rates = new ModelRates(list, model, start, inputs).read();
                register.derived.put("q", new Derived(list, "q", row -> String.valueOf(rates[row]), row -> rates[row]));
            }
            if (list.find("died").isEmpty()) {
                list.find(DeathList.DATE)
                        .ifPresent(dates -> register.derived.put("died", fates(list, dates, start, inputs)));
            }
        }
        return register;
    }

    /**
     * A list whose dead are named by {@code id} in a table of their own, with or without a {@code date of death}.
     *
     * @throws BadInputException if the list has fates of its own, or an id is unknown or repeated
     */
    public static Table withDeaths(Table list, Table deaths, @Nullable LocalDate start, Inputs inputs) {
        list.columns().stream()
                .filter(column ->
                        Headers.means(column.header(), "died") || Headers.means(column.header(), DeathList.DATE))
                .findFirst()
                .ifPresent(own -> {
                    throw new BadInputException(
                            list.name(),
                            "the column " + Names.quote(own.header()) + " says who died, and so does " + deaths.name()
                                    + "; keep one of the two");
                });
        Optional<Column> inTheYear = deaths.find(DeathList.DATE).map(dates -> {
            if (start == null) {
                throw new BadInputException(deaths.name(), "there are dates of death but no year; give `start: YEAR`");
            }
            return fates(deaths, dates, start, inputs);
        });
        int[] rows = DeathList.rows(list, deaths);
        boolean[] died = new boolean[list.rows()];
        for (int member = 0; member < died.length; member++) {
            died[member] = rows[member] != DeathList.NOT_LISTED
                    && (inTheYear.isEmpty() || inTheYear.get().flag(rows[member]));
        }
        CompletedRegister register = new CompletedRegister(list);
        register.derived.put("died", flags(list, died));
        return register;
    }

    private static Column flags(Table list, boolean[] died) {
        return new Derived(list, "died", row -> died[row] ? "yes" : "no", row -> died[row] ? 1 : 0);
    }

    private static Column fates(Table list, Column dates, LocalDate start, Inputs inputs) {
        LocalDate last = start.plusYears(1).minusDays(1);
        boolean[] died = new boolean[list.rows()];
        Faults faults = new Faults();
        int firstLater = -1;
        for (int row = 0; row < died.length && !faults.isFull(); row++) {
            try {
                if (!dates.isBlank(row)) {
                    LocalDate day = dates.date(row);
                    if (day.isBefore(start)) {
                        throw dates.fault(
                                row,
                                Names.quote(dates.text(row)) + " is before the year, which starts on " + start
                                        + "; list only those who were alive then");
                    }
                    died[row] = !day.isAfter(last);
                    firstLater = firstLater < 0 && !died[row] ? row : firstLater;
                }
            } catch (BadInputException refusal) {
                faults.add(refusal);
            }
        }
        faults.throwIfAny();
        if (firstLater >= 0) {
            inputs.warn(list.place(firstLater) + ": the death is after " + last
                    + ", so this member, and any other like them, survived the year.");
        }
        inputs.note("The dead are those with a date of death from " + start + " to " + last + ".");
        return flags(list, died);
    }

    @Override
    public Optional<Column> find(String header, String... synonyms) {
        return Optional.ofNullable(derived.get(header)).or(() -> list.find(header, synonyms));
    }

    @Override
    public Column column(String header, String... synonyms) {
        return find(header, synonyms).orElseGet(() -> {
            if (header.equals("q") && (has("age") || has("date of birth"))) {
                throw new BadInputException(
                        name(),
                        "there is no column 'q'; add one, or take the rates from a life table with `table: FILE`"
                                + " `start: YEAR`");
            }
            if (header.equals("died") && has(DeathList.DATE)) {
                throw new BadInputException(
                        name(),
                        "there is no column 'died'; add one, or give `start: YEAR` so that the dates of death are used");
            }
            // Throws, with the headers that there are.
            return list.column(header, synonyms);
        });
    }

    private boolean has(String header) {
        return list.find(header).isPresent();
    }

    @Override
    public String name() {
        return list.name();
    }

    @Override
    public Optional<String> sha256() {
        return list.sha256();
    }

    @Override
    public int rows() {
        return list.rows();
    }

    @Override
    public List<Column> columns() {
        return list.columns();
    }

    @Override
    public Optional<Column> rowNames() {
        return list.rowNames();
    }

    @Override
    public String place(int row) {
        return list.place(row);
    }

    private record Derived(Table list, String header, IntFunction<String> texts, IntToDoubleFunction numbers)
            implements Column {
        @Override
        public String text(int row) {
            return texts.apply(row);
        }

        @Override
        public double number(int row) {
            return numbers.applyAsDouble(row);
        }

        @Override
        public boolean flag(int row) {
            return number(row) != 0;
        }

        @Override
        public Sex sex(int row) {
            throw fault(row, "'" + header + "' is not a sex");
        }

        @Override
        public LocalDate date(int row) {
            throw fault(row, "'" + header + "' is not a date");
        }

        @Override
        public BadInputException fault(int row, String cause) {
            return new BadInputException(list.place(row), cause);
        }
    }
}
