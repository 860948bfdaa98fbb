package org.fairpool.engine.fit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a fit as the table that its model loads, which the manual describes. */
final class ModelFile {
    static final String LEE_CARTER = "lee-carter";
    static final String CBD = "cbd";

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

    static String text(TrendFit fit) {
        DeathCounts counts = fit.counts();
        StringBuilder text = new StringBuilder("entry,at,value\nformat," + fit.model() + "," + FORMAT + "\n");
        text.append(
                "source,from " + counts.name().replaceAll(".*[/\\\\]", "").replaceAll("[^\\p{L}\\d._-]+", " ") + ",\n");
        counts.sex().ifPresent(sex -> text.append("sex," + sex + ",\n"));
        List<String> indexes = List.copyOf(fit.byYear().keySet());
        for (int i = 0; i < indexes.size(); i++) {
            text.append("drift," + indexes.get(i) + "," + fit.drift()[i] + "\n");
        }
        for (int i = 0; i < indexes.size(); i++) {
            for (int j = i; j < indexes.size(); j++) {
                text.append(
                        "covariance," + indexes.get(i) + "*" + indexes.get(j) + "," + fit.covariance()[i][j] + "\n");
            }
        }
        Span ages = counts.ages();
        if (fit.byAge().isEmpty()) {
            text.append("age,first," + ages.first() + "\nage,last," + ages.last() + "\n");
            text.append("age,mean," + (ages.first() + ages.last()) / 2.0 + "\n");
        }
        addSeries(text, fit.byAge(), ages);
        addSeries(text, fit.byYear(), counts.years());
        return text.toString();
    }

    private static void addSeries(StringBuilder text, Map<String, double[]> series, Span span) {
        series.forEach((name, values) -> {
            for (int at = 0; at < values.length; at++) {
                text.append(name + "," + (span.first() + at) + "," + values[at] + "\n");
            }
        });
    }

    static String text(IntensityFit fit) {
        StringBuilder text = new StringBuilder("from,to");
        fit.moves().get(0).coefficients().forEach(term -> text.append(',').append(term.name()));
        for (IntensityFit.Move move : fit.moves()) {
            text.append('\n').append(cell(move.from())).append(',').append(cell(move.to()));
            move.coefficients().forEach(term -> text.append(',').append(term.value()));
        }
        return text.append('\n').toString();
    }

    /** A state's name, with an apostrophe before what a spreadsheet would take for a formula. */
    private static String cell(String state) {
        String text = state.matches("(?s)(?![-+]\\d+$)[=+@-].*") ? "'" + state : state;
        return text.matches("[\\p{L}\\d._-]+") ? text : '"' + text.replace("\"", "\"\"") + '"';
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
