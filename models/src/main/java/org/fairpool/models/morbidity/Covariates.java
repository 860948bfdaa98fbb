package org.fairpool.models.morbidity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;

/**
 * The values of a fitted model's covariates. Age is each life's own. So are the calendar year and the sex, where the
 * user gives none. Every other is the user's, the same for everyone and at all ages. Immutable.
 */
final class Covariates {
    static final String AGE = "age";
    static final String YEAR = "year";

    private final FittedProbit fitted;
    private final Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Covariates(FittedProbit fitted) {
        this.fitted = fitted;
    }

    /** The user's values, checked. */
    static Covariates of(FittedProbit fitted, Map<String, String> values) {
        Covariates covariates = new Covariates(fitted);
        covariates.given.putAll(values);
        covariates.check();
        return covariates;
    }

    /** Only those of some values that a life does not carry. */
    static Covariates fillingIn(FittedProbit fitted, Map<String, String> values) {
        Map<String, String> needed = new TreeMap<>(values);
        needed.keySet().removeIf(new Covariates(fitted)::isCarried);
        return of(fitted, needed);
    }

    private boolean isCarried(String name) {
        return isClock(name) || ofSex(name, Sex.MALE).isPresent();
    }

    private void check() {
        List<String> faults = new ArrayList<>();
        given.forEach((name, text) -> objection(name, text).ifPresent(faults::add));
        fitted.covariates.forEach((name, levels) -> {
            if (!given.containsKey(name) && !isCarried(name)) {
                faults.add("the fitted model needs the covariate '" + name + "'; give it "
                        + (levels.isEmpty() ? "a number" : "one of " + String.join(", ", levels))
                        + " under covariates");
            }
        });
        if (!faults.isEmpty()) {
            throw new BadInputException(String.join(". Also, ", faults));
        }
    }

    private Optional<String> objection(String name, String text) {
        List<String> levels = fitted.covariates.get(name);
        if (levels == null) {
            return Optional.of(
                    "the fitted model has no covariate '" + name + "'; it has " + fitted.covariates.keySet());
        }
        if (name.equalsIgnoreCase(AGE) && levels.isEmpty()) {
            return Optional.of("age is each life's own; leave it out of covariates");
        }
        if (levels.isEmpty() ? Double.isFinite(number(text)) : levels.stream().anyMatch(text::equalsIgnoreCase)) {
            return Optional.empty();
        }
        return Optional.of("the covariate '" + name + "' is '" + text + "'; give "
                + (levels.isEmpty() ? "a number" : "one of " + String.join(", ", levels)));
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /** Whether a covariate is a number that moves on with the life. */
    boolean isClock(String name) {
        return (name.equalsIgnoreCase(AGE) || name.equalsIgnoreCase(YEAR))
                && !given.containsKey(name)
                && List.of().equals(fitted.covariates.get(name));
    }

    /** What a covariate that plainly records the sex has for one, if it is such a covariate. */
    private Optional<String> ofSex(String name, Sex sex) {
        List<String> levels = fitted.covariates.getOrDefault(name, List.of());
        String key = name.toLowerCase(Locale.ROOT);
        if (key.equals(Sex.MALE.id()) || key.equals(Sex.FEMALE.id())) {
            boolean is = key.equals(sex.id());
            if (levels.isEmpty()) {
                boolean dummy = fitted.least.getOrDefault(name, 0.0) == 0 && fitted.most.getOrDefault(name, 1.0) == 1;
                return dummy ? Optional.of(is ? "1" : "0") : Optional.empty();
            }
            return pick(levels, is, "yes|y|true", "no|n|false");
        }
        return key.equals("sex") || key.equals("gender")
                ? pick(levels, sex == Sex.MALE, "male|m", "female|f")
                : Optional.empty();
    }

    /** Of two levels that match two patterns, the first or the second. */
    private static Optional<String> pick(List<String> levels, boolean first, String one, String other) {
        Optional<String> firstLevel =
                levels.stream().filter(level -> level.matches("(?i)" + one)).findFirst();
        Optional<String> otherLevel =
                levels.stream().filter(level -> level.matches("(?i)" + other)).findFirst();
        boolean plain = levels.size() == 2 && firstLevel.isPresent() && otherLevel.isPresent();
        return plain ? (first ? firstLevel : otherLevel) : Optional.empty();
    }

    /** A factor's value for a life, some part of a year on. */
    double value(FittedProbit.Factor factor, Life life, double later) {
        String name = factor.covariate();
        if (isClock(name)) {
            return StrictMath.pow((name.equalsIgnoreCase(AGE) ? life.age() : life.year()) + later, factor.power());
        }
        String text = given.containsKey(name)
                ? given.get(name)
                : ofSex(name, life.sex()).orElseThrow();
        if (factor.level().isEmpty()) {
            return StrictMath.pow(number(text), factor.power());
        }
        return factor.level().equalsIgnoreCase(text) ? 1 : 0;
    }

    /** Where each covariate's value comes from. */
    List<String> sources() {
        return fitted.covariates.keySet().stream()
                .map(name -> name + (given.containsKey(name) ? " is " + given.get(name) : " is each life's own"))
                .toList();
    }
}
