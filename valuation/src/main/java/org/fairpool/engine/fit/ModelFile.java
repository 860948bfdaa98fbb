package org.fairpool.engine.fit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes a fit as the table that docs/fitting.md describes. */
final class ModelFile {
    private static final int FORMAT = 1;
    /** What is percent-encoded, so that no cell needs quotes and no spreadsheet takes one for a formula. */
    private static final Pattern AWKWARD = Pattern.compile("[%+,;|\"\\p{Cntrl}]|^[=@#'-]");

    private final StringBuilder text = new StringBuilder("entry,name,level,value,standard_error\n");

    private ModelFile() {}

    static String text(Fit fit, List<Term> terms, double stepInYears) {
        ModelFile file = new ModelFile();
        file.add("format", "ordered-probit", "", Integer.toString(FORMAT), "");
        file.add("step", "years", "", Panel.plain(stepInYears), "");
        fit.panel().states().forEach(state -> file.add("state", state, "", "", ""));
        for (Covariate covariate : fit.covariates()) {
            covariate.levels().forEach(level -> file.add("level", covariate.name(), level, "", ""));
            if (covariate.levels().isEmpty()) {
                file.add("least", covariate.name(), "", Panel.plain(covariate.least()), "");
                file.add("most", covariate.name(), "", Panel.plain(covariate.most()), "");
            }
        }
        fit.cuts().forEach(cut -> file.add("cut", cut));
        for (int term = 0; term < terms.size(); term++) {
            file.add("coefficient", fit.coefficients().get(term));
            for (Term.Factor factor : terms.get(term).factors()) {
                file.add("factor", factor.covariate().name(), factor.levelName(), Integer.toString(factor.power()), "");
            }
        }
        return file.text.toString();
    }

    private void add(String entry, Fit.Estimate estimate) {
        add(entry, estimate.name(), "", Double.toString(estimate.value()), Double.toString(estimate.standardError()));
    }

    private void add(String entry, String name, String level, String value, String standardError) {
        text.append(String.join(",", entry, encoded(name), encoded(level), value, standardError))
                .append('\n');
    }

    private static String encoded(String name) {
        return AWKWARD.matcher(name)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "%%%02X", (int) found.group().charAt(0)));
    }
}
