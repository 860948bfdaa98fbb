package org.fairpool.reports.price;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.insurance.Contract;
import org.fairpool.reports.result.Axis;

/**
 * One key of a contract and the values that it takes in turn.
 *
 * @param values distinct and rising
 */
public record Variation(Key key, List<BigDecimal> values) {
    static final int MOST_CONTRACTS = 10_000;
    private static final String FORM =
            "write KEY=FROM..TO, KEY=FROM..TO:STEP or KEY=A,B,C, such as age=20..65 or term=5,10,20";

    /** What can be varied. */
    public enum Key {
        AGE,
        TERM,
        INTEREST,
        LOADING;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean whole() {
            return this == AGE || this == TERM;
        }

        Axis axis() {
            return switch (this) {
                case AGE -> Axis.of("Age at issue", "years");
                case TERM -> Axis.of("Term", "years");
                case INTEREST -> Axis.percent("Interest", "a year");
                case LOADING -> Axis.percent("Loading", "of the net premium");
            };
        }

        Contract.Builder set(Contract.Builder contract, BigDecimal value) {
            return switch (this) {
                case AGE -> contract.age(value.intValueExact());
                case TERM -> contract.term(value.intValueExact());
                case INTEREST -> contract.interest(value.doubleValue());
                case LOADING -> contract.loading(value.doubleValue());
            };
        }
    }

    /**
     * Reads an option's value, such as {@code age=20..65:5}.
     *
     * @throws BadInputException if it is not of that form
     */
    public static Variation parse(String text) {
        try {
            String[] parts = text.split("=", 2);
            Key key = Arrays.stream(Key.values())
                    .filter(known -> known.id().equalsIgnoreCase(parts[0].strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "'" + parts[0] + "' cannot be varied; use age, term, interest or loading, and " + FORM));
            if (parts.length < 2) {
                throw new BadInputException("there are no values; " + FORM);
            }
            List<BigDecimal> values = new ArrayList<>();
            for (String item : parts[1].split(",", -1)) {
                values.addAll(range(key, item.split("\\.\\.|:", -1)));
            }
            return new Variation(key, values.stream().sorted().distinct().toList());
        } catch (BadInputException fault) {
            throw fault.at("`vary` " + text);
        }
    }

    private static List<BigDecimal> range(Key key, String[] parts) {
        if (parts.length > 3) {
            throw new BadInputException("a range has at most three numbers; " + FORM);
        }
        BigDecimal from = number(key, parts[0]);
        if (parts.length == 1) {
            return List.of(from);
        }
        if (parts.length == 2 && !key.whole()) {
            throw new BadInputException("a range of " + key.id() + " needs a step, as in 0..0.06:0.01");
        }
        BigDecimal to = number(key, parts[1]);
        BigDecimal step = parts.length == 3 ? number(key, parts[2]) : BigDecimal.ONE;
        if (step.signum() <= 0 || to.compareTo(from) < 0) {
            throw new BadInputException("the range does not rise; give the smaller end first, and a step above 0");
        }
        BigDecimal steps = to.subtract(from).divide(step, 0, RoundingMode.DOWN);
        if (steps.doubleValue() >= MOST_CONTRACTS) {
            throw new BadInputException("the range has over " + MOST_CONTRACTS + " values; give a longer step");
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(n -> from.add(step.multiply(BigDecimal.valueOf(n))).stripTrailingZeros())
                .toList();
    }

    private static BigDecimal number(Key key, String text) {
        String digits = text.strip();
        if (!digits.matches(key.whole() ? "-?\\d{1,9}" : "-?(\\d{1,9}(\\.\\d{1,20})?|\\.\\d{1,20})")) {
            throw new BadInputException(
                    "'" + text + "' is not a " + (key.whole() ? "whole number" : "decimal number") + "; " + FORM);
        }
        return new BigDecimal(digits).stripTrailingZeros();
    }
}
