package org.fairpool.cli;

import java.math.BigDecimal;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers in options strictly: none is infinite, and no fraction is cut to a whole number. */
final class OptionValues {
    private OptionValues() {}

    static CommandLine register(CommandLine line) {
        ITypeConverter<Integer> integers = number("a whole number of at most 9 digits", BigDecimal::intValueExact);
        ITypeConverter<Long> longs = number("a whole number of at most 18 digits", BigDecimal::longValueExact);
        ITypeConverter<Double> doubles = number("a finite number such as 0.03", OptionValues::finite);
        return line.registerConverter(int.class, integers)
                .registerConverter(Integer.class, integers)
                .registerConverter(long.class, longs)
                .registerConverter(Long.class, longs)
                .registerConverter(double.class, doubles)
                .registerConverter(Double.class, doubles);
    }

    private static double finite(BigDecimal number) {
        if (Double.isInfinite(number.doubleValue())) {
            throw new ArithmeticException("overflow");
        }
        return number.doubleValue();
    }

    private static <T> ITypeConverter<T> number(String wanted, Function<BigDecimal, T> exactly) {
        return text -> {
            try {
                return exactly.apply(new BigDecimal(text.strip()));
            } catch (NumberFormatException | ArithmeticException e) {
                throw new TypeConversionException("'" + text + "' is not " + wanted);
            }
        };
    }
}
