package org.fairpool.reports.output;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a table for a LaTeX document, in which every name stays text. It fits the width of an {@code article} page:
 * see {@link LatexColumns}.
 */
final class Latex {
    /** The lines of text that a float may have, with room for its caption. A longer table runs over pages. */
    private static final int LINES_ON_A_PAGE = 36;

    private static final Pattern NEGATIVE = Pattern.compile("-(\\d|Inf)");
    private static final Map<Integer, String> SPELLINGS = spellings();

    private Latex() {}

    /** The name, of letters, digits, {@code -} and {@code _}, makes its label. */
    static String table(String name, String title, String caption, Layout layout) {
        String cut = layout.omitted() == 0 ? "" : " The first " + layout.rows().size() + " rows.";
        String words = (title.isEmpty() || title.matches(".*[.?]") ? title : title + ".") + " " + caption;
        String heading = "\\caption{" + breakable(words.strip() + cut, LatexColumns.LONGEST_IN_CAPTION)
                + "}\\label{tab:" + name + "}";
        LatexColumns columns = new LatexColumns(layout);
        List<List<Integer>> parts = columns.parts();
        String size = (columns.small() ? "\\footnotesize" : "") + "\\setlength{\\tabcolsep}{" + LatexColumns.PADDING
                + "pt}\n";
        List<String> written = new ArrayList<>();
        boolean floats = parts.stream().mapToInt(columns::lines).sum() <= LINES_ON_A_PAGE;
        for (List<Integer> part : parts) {
            String alignment = part.stream()
                    .map(c -> columns.wraps(c)
                            ? "p{" + columns.width(c, part) + "pt}"
                            : layout.numeric().get(c) ? "r" : "l")
                    .collect(Collectors.joining("", "{", "}\n"));
            String header = "\\toprule\n" + row(part, c -> heading(layout, columns, c, part)) + "\\midrule\n";
            String body = layout.rows().stream()
                    .map(cells -> row(part, c -> cell(cells.get(c), columns.wraps(c))))
                    .collect(Collectors.joining("", "", "\\bottomrule\n"));
            String first = written.isEmpty() ? heading + " \\\\\n" + header + "\\endfirsthead\n" : "";
            written.add(
                    floats
                            ? "\\begin{tabular}" + alignment + header + body + "\\end{tabular}\n"
                            : "\\begin{longtable}" + alignment + first + header + "\\endhead\n" + body
                                    + "\\end{longtable}\n");
        }
        if (floats) {
            return "% Needs \\usepackage{booktabs}\n\\begin{table}[htbp]\n\\centering\\sloppy\n" + heading
                    + "\n\\smallskip\n" + size + String.join("\\par\\medskip\n", written) + "\\end{table}\n";
        }
        // Each longtable counts as a table, so the later parts take their count back.
        return "% Needs \\usepackage{booktabs,longtable}\n\\begingroup\\sloppy\n" + size
                + String.join("\\addtocounter{table}{-1}\n", written) + "\\endgroup\n";
    }

    private static String row(List<Integer> part, Function<Integer, String> cell) {
        return part.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String heading(Layout layout, LatexColumns columns, int c, List<Integer> part) {
        List<String> lines =
                columns.heading(c, part).stream().map(Latex::escape).toList();
        return lines.size() == 1
                ? lines.get(0)
                : "\\begin{tabular}[b]{@{}" + (layout.numeric().get(c) ? "r" : "l") + "@{}}"
                        + String.join("\\\\", lines) + "\\end{tabular}";
    }

    private static String cell(String text, boolean wraps) {
        if (wraps) {
            // Unlike \raggedright, this leaves the command that ends a row alone.
            return "\\rightskip 0pt plus 1fil\\relax " + breakable(text, LatexColumns.LONGEST_WORD);
        }
        return NEGATIVE.matcher(text).lookingAt() ? "$-$" + escape(text.substring(1)) : escape(text);
    }

    /** Lets a line end inside a word that is longer than so many characters, such as a file's path. */
    private static String breakable(String text, int longest) {
        return Splitter.on(' ')
                .splitToStream(text)
                .map(word -> String.join(
                        "\\hfil\\penalty0\\hfilneg{}",
                        Lists.transform(LatexColumns.pieces(word, longest), Latex::escape)))
                .collect(Collectors.joining(" "));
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
                + " ψpsi ωomega ΔDelta ΘTheta ΣSigma ΦPhi ΩOmega ≤le ≥ge ≠ne ≈approx ∞infty →to ±pm ×times √surd ≡equiv";
        for (String pair : Splitter.on(' ').split(maths)) {
            spellings.put(pair.codePointAt(0), "$\\" + pair.substring(1) + "$");
        }
        return spellings
                .put((int) '−', "$-$")
                .put((int) '"', "\\texttt{\"}")
                .put(0xa0, "~")
                .buildOrThrow();
    }
}
