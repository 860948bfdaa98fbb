package org.fairpool.engine.plugin;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Invariant;
import org.fairpool.api.Parameter;
import org.fairpool.engine.input.Names;

/**
 * What a rule's file says of itself.
 *
 * @param lines where each function is defined, and each flag that is true is set
 */
record ScriptDeclarations(
        String description, Map<String, Integer> lines, Set<Invariant> claims, List<Parameter<?>> parameters) {

    /** Reads the rows that a host sends, each of which starts with what it declares. */
    static ScriptDeclarations of(List<List<String>> rows) {
        String description = "";
        Map<String, Integer> lines = new HashMap<>();
        Set<Invariant> claims = EnumSet.noneOf(Invariant.class);
        List<Parameter<?>> parameters = new ArrayList<>();
        for (List<String> row : rows) {
            switch (row.get(0)) {
                case "description" -> description = row.get(1);
                case "function" -> lines.put(row.get(1), Integer.valueOf(row.get(2)));
                case "claim" -> claims.add(invariant(row.get(1), Integer.parseInt(row.get(2))));
                case "parameter" -> parameters.add(parameter(row));
                default -> lines.put(row.get(0), Integer.valueOf(row.get(1)));
            }
        }
        ScriptDeclarations declared =
                new ScriptDeclarations(description, Map.copyOf(lines), Set.copyOf(claims), List.copyOf(parameters));
        if (!declared.has("share") && !declared.has("weights")) {
            throw new ScriptFailure(
                    "there is no rule here; define weights(pool) for a linear rule, or share(pool, outcome) for any");
        }
        if (!declared.has("share") && declared.has("keeps_reserve")) {
            throw new ScriptFailure(
                    "a linear rule hands everything out, so it keeps no reserve; define share(pool, outcome)",
                    declared.line("keeps_reserve"));
        }
        return declared;
    }

    boolean has(String name) {
        return lines.containsKey(name);
    }

    int line(String name) {
        return lines.getOrDefault(name, 0);
    }

    /** Each parameter's name, kind and value, as a host reads them. Numbers are in hexadecimal, which is exact. */
    List<List<String>> rows(Arguments arguments) {
        return parameters.stream()
                .map(parameter -> {
                    Object value = arguments.get(parameter);
                    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.of(value);
                    return Stream.concat(
                                    Stream.of(
                                            parameter.name(),
                                            parameter.kind().name().toLowerCase(Locale.ROOT)),
                                    values.map(one -> one instanceof Double x ? Double.toHexString(x) : one.toString()))
                            .toList();
                })
                .toList();
    }

    private static Invariant invariant(String id, int line) {
        List<String> known = Stream.of(Invariant.values()).map(Invariant::id).toList();
        return Stream.of(Invariant.values())
                .filter(invariant -> invariant.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ScriptFailure(
                        "there is no invariant " + Names.quote(id) + " to claim; " + Names.advice(id, known), line));
    }

    /** After the word "parameter", a row has the name, line, kind, help, least, most and default. */
    private static Parameter<?> parameter(List<String> row) {
        String name = row.get(1);
        String help = row.get(4);
        List<String> values = row.subList(7, row.size());
        try {
            double least = row.get(5).isEmpty() ? Double.NEGATIVE_INFINITY : number(row.get(5));
            double most = row.get(6).isEmpty() ? Double.POSITIVE_INFINITY : number(row.get(6));
            return switch (row.get(3)) {
                case "flag" -> Parameter.flag(name, help).withDefault(Boolean.valueOf(values.get(0)));
                case "text" -> Parameter.text(name, help).withDefault(values.get(0));
                case "number" -> Parameter.number(name, help).range(least, most).withDefault(number(values.get(0)));
                default ->
                    Parameter.numbers(name, help)
                            .range(least, most)
                            .withDefault(values.stream()
                                    .map(ScriptDeclarations::number)
                                    .toList());
            };
        } catch (BadInputException | IllegalArgumentException unusable) {
            throw new ScriptFailure(String.valueOf(unusable.getMessage()), Integer.parseInt(row.get(2)));
        }
    }

    private static double number(String hexadecimal) {
        Double number = Doubles.tryParse(hexadecimal.replaceFirst("[Ii]nf", "Infinity"));
        return number == null ? Double.NaN : number;
    }
}
