package org.fairpool.rules.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;

/**
 * Reads a formula, with the precedence of R and Python.
 *
 * <pre>
 * comparison = sum [("&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "==" | "!=") sum]
 * sum        = product {("+" | "-") product}
 * product    = signed {("*" | "/") signed}
 * signed     = ("+" | "-") signed | value ["^" signed]
 * value      = number | name | function "(" comparison {"," comparison} ")" | "(" comparison ")"
 * </pre>
 */
final class Parser {
    private static final int LONGEST = 10_000;
    private static final int DEEPEST = 100;
    private static final int SHOWN_AROUND = 30;
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final Pattern TOKEN =
            Pattern.compile("(?U)\\s*(?<token>(?<number>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
                    + "|(?<name>[\\p{L}_][\\w.]*)|`(?<column>[^`]+)`|[<>=!]=|\\*\\*|\\S|$)");

    private final String text;
    private final Matcher next;
    private final Map<String, Term> names = new LinkedHashMap<>();
    private int depth;

    Parser(String text) {
        if (text.length() > LONGEST) {
            throw new BadInputException("the formula has " + text.length() + " characters; the most is " + LONGEST);
        }
        this.text = text;
        this.next = TOKEN.matcher(text);
        next.lookingAt();
    }

    Term whole() {
        Term term = comparison();
        if (!token().isEmpty()) {
            throw unexpected("an operator");
        }
        return term;
    }

    /** The names that were read, in order. */
    Map<String, Term> names() {
        return Collections.unmodifiableMap(names);
    }

    private Term comparison() {
        Term left = sum();
        if (!COMPARISONS.contains(token())) {
            return left;
        }
        String operator = take();
        Term right = sum();
        if (COMPARISONS.contains(token())) {
            throw fault(place(), "comparisons cannot be chained; write a < x < b as (a < x) * (x < b)");
        }
        return Vocabulary.chain(List.of(left, right), List.of(operator));
    }

    private Term sum() {
        return chain(() -> chain(this::signed, "*", "/"), "+", "-");
    }

    private Term chain(Supplier<Term> operand, String one, String other) {
        List<Term> terms = new ArrayList<>(List.of(operand.get()));
        List<String> operators = new ArrayList<>();
        while (token().equals(one) || token().equals(other)) {
            operators.add(take());
            terms.add(operand.get());
        }
        return Vocabulary.chain(terms, operators);
    }

    private Term signed() {
        if (skip("-")) {
            return Vocabulary.map(nested(this::signed), x -> -x);
        }
        if (skip("+")) {
            return nested(this::signed);
        }
        Term base = value();
        return skip("^") || skip("**") ? Vocabulary.power(base, nested(this::signed)) : base;
    }

    private Term value() {
        int place = place();
        String column = next.group("column");
        if (column != null) {
            take();
            return named(column, fact(column, column, place));
        }
        if (next.group("number") != null) {
            double number = Double.parseDouble(take());
            if (Double.isInfinite(number)) {
                throw fault(place, "this number is too large");
            }
            return new Term.Constant(number);
        }
        if (next.group("name") != null) {
            String name = take();
            if (skip("(")) {
                return call(name, place);
            }
            Term amount = Vocabulary.AMOUNTS.get(name);
            return named(name, amount != null ? amount : fact(name, Vocabulary.FACTS.getOrDefault(name, name), place));
        }
        if (!skip("(")) {
            throw unexpected("a number, a name or '('");
        }
        Term inner = nested(this::comparison);
        close();
        return inner;
    }

    private Term named(String name, Term term) {
        names.putIfAbsent(name, term);
        return term;
    }

    private Term call(String function, int place) {
        if (!Vocabulary.FUNCTIONS.contains(function)) {
            throw fault(
                    place,
                    "there is no function '" + function + "'; " + guess(function, Vocabulary.FUNCTIONS)
                            + "The functions are " + String.join(", ", Vocabulary.FUNCTIONS));
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::comparison));
        } while (skip(","));
        close();
        Vocabulary.wanted(function, arguments.size()).ifPresent(wanted -> {
            throw fault(place, "'" + function + "' takes " + wanted);
        });
        return Vocabulary.call(function, arguments);
    }

    /**
     * Any other name may be one of the user's columns, and only a pool can tell. Verification makes up a column that is
     * read, but also tries without one that is only tested for. So a likely slip is tested for first.
     */
    private Term fact(String name, String fact, int place) {
        List<String> known = Stream.concat(
                        Vocabulary.AMOUNTS.keySet().stream(),
                        Vocabulary.FACTS.keySet().stream().sorted())
                .toList();
        boolean slip = Vocabulary.isSlip(name, known);
        return scope -> {
            Exposure pool = scope.pool();
            if (slip ? pool.knows(fact) : Vocabulary.reads(pool, fact)) {
                return member -> pool.fact(fact, member);
            }
            throw fault(
                    place,
                    known.contains(name)
                            ? "the members' '" + fact + "' is not known; add a column of that name"
                            : "there is no name or column '" + name + "'; " + guess(name, known) + "The names are "
                                    + String.join(", ", known) + " and the members' own numeric columns");
        };
    }

    private static String guess(String name, List<String> known) {
        return Vocabulary.nearest(name, known)
                .map(near -> "did you mean '" + near + "'? ")
                .orElse("check its spelling. ");
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > DEEPEST) {
            throw fault(place(), "this is nested more than " + DEEPEST + " deep");
        }
        Term term = inner.get();
        depth--;
        return term;
    }

    private void close() {
        if (!skip(")")) {
            throw unexpected("')'");
        }
    }

    private String token() {
        return next.group("token");
    }

    private int place() {
        return next.start("token");
    }

    private String take() {
        String token = token();
        next.region(next.end(), text.length()).lookingAt();
        return token;
    }

    private boolean skip(String symbol) {
        boolean found = token().equals(symbol);
        if (found) {
            take();
        }
        return found;
    }

    private BadInputException unexpected(String wanted) {
        String advice = switch (token()) {
            case "" -> wanted.equals("')'") ? ". Within {...}, put a formula that has a comma in quotes" : "";
            case "=" -> "; compare with ==";
            case "&", "|" -> "; multiply conditions for 'and', and take their max for 'or'";
            default -> "";
        };
        return fault(
                place(),
                (token().isEmpty() ? "it ends" : "there is '" + token() + "'") + " where " + wanted + " is due"
                        + advice);
    }

    private BadInputException fault(int place, String cause) {
        return new BadInputException(
                "in the formula " + excerpt(text, place) + ", at character " + (place + 1) + ": " + cause);
    }

    /** The text around a place, in quotes and on one line. */
    static String excerpt(String text, int place) {
        int from = Math.max(0, Math.min(place - SHOWN_AROUND, text.length() - 2 * SHOWN_AROUND));
        int to = Math.min(text.length(), from + 2 * SHOWN_AROUND);
        return "'" + (from > 0 ? "..." : "")
                + text.substring(from, to).replaceAll("\\p{Cc}", " ").replace('`', '\'')
                + (to < text.length() ? "..." : "") + "'";
    }
}
