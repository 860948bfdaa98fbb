package org.fairpool.reports.settle;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.settlement.CarriedColumn;
import org.fairpool.engine.settlement.Register;
import org.fairpool.engine.settlement.Settlement;
import org.fairpool.engine.settlement.Statement;
import org.fairpool.engine.settlement.YearEnd;
import org.fairpool.engine.table.GridTable;
import org.fairpool.engine.table.Units;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;

/**
 * The survivors' rows, a year older and with their new balances. The numbers that a settlement reads are written plainly
 * under their usual headers, since the register's own may carry a unit. Other columns are copied, numbers with a decimal point,
 * under headers that need no choice of columns.
 */
final class NextRegister {
    static final String FILE = "next-register.csv";

    private static final Pattern MARKED = Pattern.compile("-?\\d++[.,][\\d.,]++");
    private static final Pattern PLAIN = Pattern.compile("-?\\d++\\.\\d++");

    private NextRegister() {}

    static ResultTable<Integer> of(Settlement year) {
        Register register = year.register();
        Table table = register.table();
        ResultTable.Builder<Integer> next = survivors(table, year::died);
        for (Table.Column column : table.columns()) {
            String header = GridTable.lastingHeader(column);
            if (is(table, column, "balance")) {
                next.exact("balance", header, year::balance);
            } else if (is(table, column, "death_benefit")) {
                next.exact("death_benefit", header, register::deathBenefit);
            } else if (is(table, column, "q")) {
                next.number("q", header, Display.EXACT, register.exposure()::deathProbability);
            } else if (is(table, column, "died")) {
                next.text(header, header, member -> "no");
            } else if (is(table, column, "age")
                    || is(table, column, "yearsInPool")
                    || is(table, column, "yearsInState")) {
                next.text(header, header, member -> aYearOn(column, member));
            } else {
                copy(table, column, next);
            }
        }
        return next.build();
    }

    static ResultTable<Integer> of(YearEnd year) {
        Table table = year.start().table();
        List<Statement> members = year.statements();
        ResultTable.Builder<Integer> next =
                survivors(table, member -> members.get(member).died());
        List<CarriedColumn> carried = year.carried();
        for (Table.Column column : table.columns()) {
            carried.stream()
                    .filter(each -> each.replaces().equals(Optional.of(column)))
                    .findFirst()
                    .ifPresentOrElse(each -> carry(each, next), () -> copy(table, column, next));
        }
        carried.stream().filter(each -> each.replaces().isEmpty()).forEach(each -> carry(each, next));
        return next.build();
    }

    private static ResultTable.Builder<Integer> survivors(Table table, IntPredicate died) {
        return ResultTable.of(
                "next-register",
                "Next year's register",
                () -> IntStream.range(0, table.rows()).filter(died.negate()).iterator());
    }

    private static void carry(CarriedColumn column, ResultTable.Builder<Integer> next) {
        String header = column.replaces()
                .filter(own -> own.header().equals(column.header()))
                .map(GridTable::lastingHeader)
                .orElse(column.header());
        next.text(header, header, column.cell()::apply);
    }

    private static void copy(Table table, Table.Column column, ResultTable.Builder<Integer> next) {
        boolean isName = is(table, column, "id") || is(table, column, "class");
        String header = GridTable.lastingHeader(column);
        next.text(header, header, isName ? column::text : member -> withDecimalPoint(column, member));
    }

    private static boolean is(Table table, Table.Column column, String header) {
        return table.find(header).equals(Optional.of(column));
    }

    /** Beside balances that now have a decimal point, a copy of 2.000 for two thousand would be read as two. */
    private static String withDecimalPoint(Table.Column column, int member) {
        String text = column.text(member);
        if (!MARKED.matcher(text).matches()) {
            return text;
        }
        try {
            BigDecimal number = BigDecimal.valueOf(column.number(member))
                    .scaleByPowerOfTen(-Units.power(column.header()))
                    .stripTrailingZeros();
            boolean same = PLAIN.matcher(text).matches() && new BigDecimal(text).doubleValue() == number.doubleValue();
            return same ? text : number.toPlainString();
        } catch (BadInputException noNumber) {
            return text;
        }
    }

    private static String aYearOn(Table.Column column, int member) {
        try {
            return new BigDecimal(Display.EXACT.of(column.number(member)))
                    .add(BigDecimal.ONE)
                    .toPlainString();
        } catch (BadInputException blankOrText) {
            return column.text(member);
        }
    }
}
