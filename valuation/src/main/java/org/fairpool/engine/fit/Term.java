package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;

/** A product of covariates that has one coefficient, such as {@code age^2} or {@code age*region=north}. */
record Term(List<Factor> factors) {
    private static final Pattern POWER = Pattern.compile("(.*\\S)\\s*\\^\\s*([1-9])");
    private static final int MOST_TERMS = 200;

    /**
     * A number to a power, or a dummy.
     *
     * @param level the index of the dummy's level; 0 for a number
     */
    record Factor(Covariate covariate, int power, int level) {
        double value(int move) {
            double value = covariate.value(move);
            return level > 0 ? (value == level ? 1 : 0) : StrictMath.pow(value, power);
        }

        /** Empty for a number. */
        String levelName() {
            return level > 0 ? covariate.levels().get(level) : "";
        }

        String name() {
            return covariate.name() + (level > 0 ? "=" + levelName() : power > 1 ? "^" + power : "");
        }
    }

    /** The dummies for the present state, then the named terms, a text giving one for each level but its base. */
    static List<Term> all(Panel panel, List<String> named) {
        Map<String, Covariate> read = new LinkedHashMap<>();
        read.put(panel.table().column(Covariate.STATE).header(), Covariate.presentState(panel));
        List<Term> terms = new ArrayList<>(expand(panel, Covariate.STATE, read));
        Faults faults = new Faults();
        named.forEach(text -> faults.check(() -> terms.addAll(expand(panel, text.strip(), read))));
        faults.throwIfAny();
        checkCount(terms.size());
        return terms;
    }

    private static List<Term> expand(Panel panel, String text, Map<String, Covariate> read) {
        Table table = panel.table();
        boolean header =
                table.columns().stream().anyMatch(column -> column.header().equals(text));
        List<Term> terms = List.of(new Term(List.of()));
        for (String part : header ? new String[] {text} : text.split("\\*", -1)) {
            Matcher raised = POWER.matcher(part.strip());
            boolean hasPower = !header && raised.matches();
            String name = hasPower ? raised.group(1) : part.strip();
            if (name.isEmpty() || (!header && name.contains("^"))) {
                throw new BadInputException("the term " + Names.quote(text) + " cannot be read; give a column, a"
                        + " power from 1 to 9 as in age^2, or a product as in age*female");
            }
            Covariate covariate = read.computeIfAbsent(table.column(name).header(), key -> Covariate.read(panel, name));
            List<Factor> options = factors(covariate, hasPower ? Integer.parseInt(raised.group(2)) : 1);
            checkCount(terms.size() * options.size());
            terms = terms.stream()
                    .flatMap(term -> options.stream().map(term::times))
                    .toList();
        }
        return terms;
    }

    private static List<Factor> factors(Covariate covariate, int power) {
        if (covariate.levels().isEmpty()) {
            return List.of(new Factor(covariate, power, 0));
        }
        if (power > 1) {
            throw new BadInputException("the covariate " + Names.quote(covariate.name())
                    + " is text, so it has no powers; leave out the ^");
        }
        List<Factor> dummies = new ArrayList<>();
        for (int level = 1; level < covariate.levels().size(); level++) {
            dummies.add(new Factor(covariate, 1, level));
        }
        return dummies;
    }

    private static void checkCount(int terms) {
        if (terms > MOST_TERMS) {
            throw new BadInputException("the covariates make " + terms + " or more coefficients; name fewer, or group"
                    + " their levels, to make at most " + MOST_TERMS);
        }
    }

    private Term times(Factor factor) {
        return new Term(Stream.concat(factors.stream(), Stream.of(factor)).toList());
    }

    String name() {
        return factors.stream().map(Factor::name).collect(Collectors.joining("*"));
    }

    double value(int move) {
        double product = 1;
        for (Factor factor : factors) {
            product *= factor.value(move);
        }
        return product;
    }
}
