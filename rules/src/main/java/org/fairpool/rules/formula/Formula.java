package org.fairpool.rules.formula;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;

/**
 * Arithmetic on what a pool knows of each member. It can do nothing else, so a scenario that holds one runs no code.
 *
 * @param names those that it reads
 */
record Formula(String text, Term term, Map<String, Term> names) {
    static Formula parse(String text) {
        Parser parser = new Parser(text);
        return new Formula(text, parser.whole(), parser.names());
    }

    /** Each member's value. Asking for one that is not finite is a fault that shows what went into it. */
    IntToDoubleFunction in(Term.Scope scope) {
        IntToDoubleFunction values = term.in(scope);
        return member -> {
            double value = values.applyAsDouble(member);
            if (!Double.isFinite(value)) {
                throw notFinite(scope, member, value);
            }
            return value;
        };
    }

    private BadInputException notFinite(Term.Scope scope, int member, double value) {
        String given = names.entrySet().stream()
                .map(name -> name.getKey() + " = " + name.getValue().in(scope).applyAsDouble(member))
                .collect(Collectors.joining(", "));
        return new BadInputException("the formula " + Parser.excerpt(text, 0) + " gives " + value
                + (given.isEmpty() ? "" : " for a member with " + given)
                + "; a weight must be a finite number, so provide for that case with if(condition, a, b)");
    }
}
