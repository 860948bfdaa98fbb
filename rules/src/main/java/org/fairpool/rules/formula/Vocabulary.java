package org.fairpool.rules.formula;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;

/** The names, functions and operators of a formula. Truth is 1 or 0, and NaN passes through every operation. */
final class Vocabulary {
    /** The names that every pool knows. */
    static final Map<String, Term> AMOUNTS = amounts();

    /** The names that a register may lack, and the fact that each reads. */
    static final Map<String, String> FACTS = Map.of("age", "age", "female", "sex", "yearsInPool", "yearsInPool");

    static final List<String> FUNCTIONS = List.of("abs", "sqrt", "exp", "log", "min", "max", "if", "sum");

    private Vocabulary() {}

    private static Map<String, Term> amounts() {
        Map<String, Term> names = new LinkedHashMap<>();
        names.put("balance", scope -> scope.pool()::balance);
        names.put("lossOnDeath", scope -> scope.pool()::lossOnDeath);
        names.put("q", scope -> member -> Math.min(scope.pool().deathProbability(member), scope.mostQ()));
        names.put("expectedLoss", scope -> scope.pool()::expectedLoss);
        names.put("variance", scope -> scope.pool()::variance);
        names.put("covarianceWithTotal", scope -> scope.pool()::covarianceWithTotal);
        return Collections.unmodifiableMap(names);
    }

    /** What a function takes, in words, unless it takes this many arguments. */
    static Optional<String> wanted(String function, int given) {
        return Optional.ofNullable(
                switch (function) {
                    case "min", "max" -> given >= 2 ? null : "two or more values, and compares them for each member";
                    case "if" -> given == 3 ? null : "a condition and two values, as in if(age > 80, 2, 1)";
                    default -> given == 1 ? null : "one value";
                });
    }

    static Term call(String function, List<Term> arguments) {
        Term first = arguments.get(0);
        return switch (function) {
            case "abs" -> map(first, Math::abs);
            case "sqrt" -> map(first, Math::sqrt);
            case "exp" -> map(first, StrictMath::exp);
            case "log" -> map(first, StrictMath::log);
            case "if" -> choice(first, arguments.get(1), arguments.get(2));
            case "sum" ->
                scope -> {
                    double sum = scope.pool().sum(first.in(scope));
                    return member -> sum;
                };
            default -> chain(arguments, Collections.nCopies(arguments.size() - 1, function));
        };
    }

    static Term map(Term term, DoubleUnaryOperator function) {
        return scope -> {
            IntToDoubleFunction value = term.in(scope);
            return member -> function.applyAsDouble(value.applyAsDouble(member));
        };
    }

    private static Term choice(Term condition, Term ifTrue, Term ifFalse) {
        return scope -> {
            IntToDoubleFunction test = condition.in(scope);
            IntToDoubleFunction yes = ifTrue.in(scope);
            IntToDoubleFunction no = ifFalse.in(scope);
            return member -> {
                double truth = test.applyAsDouble(member);
                return Double.isNaN(truth) ? truth : (truth != 0 ? yes : no).applyAsDouble(member);
            };
        };
    }

    static Term power(Term base, Term exponent) {
        if (exponent instanceof Term.Constant constant && constant.value() == 0.5) {
            return map(base, Math::sqrt);
        }
        if (exponent instanceof Term.Constant constant && constant.value() == 2) {
            return map(base, x -> x * x);
        }
        return chain(List.of(base, exponent), List.of("^"));
    }

    /** Terms joined from left to right. It is a loop, so that a long sum needs no deep stack. */
    static Term chain(List<Term> terms, List<String> operators) {
        if (operators.isEmpty()) {
            return terms.get(0);
        }
        DoubleBinaryOperator[] joins =
                operators.stream().map(Vocabulary::operator).toArray(DoubleBinaryOperator[]::new);
        return scope -> {
            IntToDoubleFunction[] values = new IntToDoubleFunction[terms.size()];
            Arrays.setAll(values, index -> terms.get(index).in(scope));
            return member -> {
                double result = values[0].applyAsDouble(member);
                for (int index = 0; index < joins.length; index++) {
                    result = joins[index].applyAsDouble(result, values[index + 1].applyAsDouble(member));
                }
                return result;
            };
        };
    }

    private static DoubleBinaryOperator operator(String symbol) {
        return switch (symbol) {
            case "+" -> (a, b) -> a + b;
            case "-" -> (a, b) -> a - b;
            case "*" -> (a, b) -> a * b;
            case "/" -> (a, b) -> a / b;
            case "^" -> (a, b) -> Double.isNaN(a) ? a : StrictMath.pow(a, b);
            case "min" -> Math::min;
            case "max" -> Math::max;
            case "<" -> (a, b) -> truth(a < b, a, b);
            case "<=" -> (a, b) -> truth(a <= b, a, b);
            case ">" -> (a, b) -> truth(a > b, a, b);
            case ">=" -> (a, b) -> truth(a >= b, a, b);
            case "==" -> (a, b) -> truth(a == b, a, b);
            case "!=" -> (a, b) -> truth(a != b, a, b);
            default -> throw new IllegalArgumentException(symbol);
        };
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }

    /** The known name that is a slip away, or holds the one written. Case and underscores are free. */
    static Optional<String> nearest(String name, Collection<String> known) {
        String written = bare(name);
        return known.stream()
                .filter(other -> edits(written, bare(other)) <= (other.length() + 1) / 3
                        || (written.length() >= 3 && bare(other).startsWith(written)))
                .min(Comparator.comparingInt(other -> edits(written, bare(other))));
    }

    /** Whether a name is so like a known one that it is hardly a column's, as {@code wage} may well be. */
    static boolean isSlip(String name, Collection<String> known) {
        return known.stream().anyMatch(other -> edits(bare(name), bare(other)) <= other.length() / 4);
    }

    /** Whether the members have a fact, which is asked for outright. */
    static boolean reads(Exposure pool, String fact) {
        try {
            return pool.size() == 0 || !Double.isNaN(pool.fact(fact, 0));
        } catch (BadInputException unknown) {
            if (pool.knows(fact)) {
                throw unknown;
            }
            return false;
        }
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "");
    }

    /** Levenshtein's distance, kept as one row. */
    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, index -> index);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int change = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(change, 1 + Math.min(diagonal, row[j]));
            }
        }
        return row[to.length()];
    }
}
