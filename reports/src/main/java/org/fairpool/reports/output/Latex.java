package org.fairpool.reports.output;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a table for a LaTeX document, in which every name stays text. */
final class Latex {
    private static final int ROWS_ON_A_PAGE = 40;
    private static final Map<Integer, String> SPELLINGS = spellings();

    private Latex() {}

    static String table(String title, String caption, Layout layout) {
        StringBuilder columns = new StringBuilder();
        layout.numeric().forEach(numeric -> columns.append(numeric ? 'r' : 'l'));
        StringBuilder body = new StringBuilder();
        layout.rows().forEach(row -> body.append(row(row, layout.numeric())));
        String cut = layout.omitted() == 0 ? "" : " The first " + layout.rows().size() + " rows.";
        String heading = "\\caption{" + escape((title + ". " + caption).strip() + cut) + "}";
        String header = "\\toprule\n"
                + String.join(
                        " & ", layout.headings().stream().map(Latex::escape).toList())
                + " \\\\\n\\midrule\n";
        if (layout.rows().size() > ROWS_ON_A_PAGE) {
            return "% Needs \\usepackage{booktabs,longtable}\n\\begin{longtable}{" + columns + "}\n" + heading
                    + " \\\\\n" + header + "\\endfirsthead\n" + header + "\\endhead\n" + body
                    + "\\bottomrule\n\\end{longtable}\n";
        }
        return "% Needs \\usepackage{booktabs}\n\\begin{table}\n\\centering\n" + heading + "\n\\begin{tabular}{"
                + columns + "}\n" + header + body + "\\bottomrule\n\\end{tabular}\n\\end{table}\n";
    }

    static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '-' && !safe.isEmpty() && safe.charAt(safe.length() - 1) == '-') {
                safe.append("{}");
            }
            safe.append(Character.isISOControl(c) ? " " : SPELLINGS.getOrDefault(c, Character.toString(c)));
        });
        return safe.toString();
    }

    private static String row(List<String> cells, List<Boolean> numeric) {
        List<String> escaped = new ArrayList<>();
        for (int c = 0; c < cells.size(); c++) {
            String cell = cells.get(c);
            escaped.add(numeric.get(c) && cell.startsWith("-") ? "$-$" + escape(cell.substring(1)) : escape(cell));
        }
        return String.join(" & ", escaped) + " \\\\\n";
    }

    private static Map<Integer, String> spellings() {
        ImmutableMap.Builder<Integer, String> spellings = ImmutableMap.builder();
        "{}$&#_%".chars().forEach(c -> spellings.put(c, "\\" + (char) c));
        // At the start of a row, these would be read as options of the line break or rule before them.
        "[*`".chars().forEach(c -> spellings.put(c, "{" + (char) c + "}"));
        String text = "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar";
        for (String pair : Splitter.on(' ').split(text)) {
            spellings.put(pair.codePointAt(0), "\\" + pair.substring(1) + "{}");
        }
        String maths = "αalpha βbeta γgamma δdelta εvarepsilon ηeta θtheta κkappa λlambda μmu πpi ρrho σsigma τtau φphi"
                + " ψpsi ωomega ΔDelta ΘTheta ΣSigma ΦPhi ΩOmega ≤le ≥ge ≠ne ≈approx ∞infty →to ±pm ×times";
        for (String pair : Splitter.on(' ').split(maths)) {
            spellings.put(pair.codePointAt(0), "$\\" + pair.substring(1) + "$");
        }
        return spellings.put((int) '−', "$-$").buildOrThrow();
    }
}
