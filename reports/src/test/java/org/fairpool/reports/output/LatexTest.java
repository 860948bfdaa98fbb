package org.fairpool.reports.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class LatexTest {
    @Test
    void commandsAndSpecialCharactersStayText() {
        assertThat(Latex.escape("\\input{x} ^^5c ~ 5% $#&_ a--b\n\nα"))
                .isEqualTo("\\textbackslash{}input\\{x\\} \\textasciicircum{}\\textasciicircum{}5c"
                        + " \\textasciitilde{} 5\\% \\$\\#\\&\\_ a-{}-b  $\\alpha$");
    }

    @Test
    void numbersAreOnTheRightWithTrueMinusSigns() {
        Layout layout = new Layout(List.of("Name", "Value"), List.of(false, true), List.of(List.of("[a]", "-1.5")), 0);
        assertThat(Latex.table("t", "Values", "", layout))
                .contains(
                        "\\caption{Values.}\\label{tab:t}",
                        "\\begin{tabular}{lr}",
                        "{[}a] & $-$1.5 \\\\\n\\bottomrule");
    }

    private static Layout layout(int columns, int rows, String name, String cell) {
        List<String> headings = new ArrayList<>(List.of("Name"));
        headings.addAll(Collections.nCopies(columns, "Expected shortfall of income (a year)"));
        List<List<String>> cells = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            cells.add(new ArrayList<>(List.of(name + row)));
            cells.get(row).addAll(Collections.nCopies(columns, cell));
        }
        return new Layout(headings, Collections.nCopies(columns + 1, true), cells, 0);
    }

    @Test
    void aWideTableIsCutIntoPartsThatRepeatTheNamesAndLoseNoCell() {
        String latex = Latex.table("t", "Wide", "", layout(12, 2, "row", "1,234,567.89"));

        assertThat(latex.split("1,234,567.89", -1)).hasSize(12 * 2 + 1);
        assertThat(latex.split("row1 &", -1)).hasSizeGreaterThan(2).hasSameSizeAs(latex.split("bottomrule", -1));
    }

    @Test
    void noPartOpensWithAColumnThatQualifiesAnother() {
        for (int figures = 4; figures <= 8; figures++) {
            List<String> headings = new ArrayList<>(List.of("Name"));
            List<String> cells = new ArrayList<>(List.of("row"));
            for (int figure = 0; figure < figures; figure++) {
                headings.addAll(List.of("F" + figure, figures % 2 == 0 ? "Place" : "±"));
                cells.addAll(List.of("1".repeat(5 + figures), "1".repeat(9)));
            }
            Layout layout = new Layout(headings, Collections.nCopies(cells.size(), true), List.of(cells), 0);

            assertThat(new LatexColumns(layout).parts())
                    .hasSizeGreaterThan(1)
                    .allMatch(part -> headings.get(part.get(1)).startsWith("F"));
        }
    }

    @Test
    void aLongNameBreaksAtItsHyphen() {
        assertThat(LatexColumns.pieces("self-sustaining", 14)).containsExactly("self-", "sustaining");
    }

    @Test
    void tablesOfAnyShapeFitAnArticlesPage(@TempDir Path folder) throws IOException, InterruptedException {
        StringBuilder document =
                new StringBuilder("\\documentclass{article}\\usepackage{booktabs,longtable}\\begin{document}\n");
        for (String name :
                List.of("a", "MWMW_%&#".repeat(12), "{id: annuity, hurdle: -0.3} at scale=10, [seed] = 2; ")) {
            for (String cell : List.of(
                    "-1.5%", "-1,234,567.89 ± 12,345.67", "a sentence with several words in it, and some more")) {
                for (int columns : new int[] {1, 2, 3, 5, 7, 14}) {
                    for (int rows : new int[] {3, 32}) {
                        document.append(
                                Latex.table("t", name, cell, layout(columns, rows, name, cell)) + "\\clearpage\n");
                    }
                }
            }
        }
        Files.writeString(folder.resolve("all.tex"), document + "\\end{document}\n");
        Process latex;
        try {
            latex = new ProcessBuilder("pdflatex", "-interaction=batchmode", "-draftmode", "all.tex")
                    .directory(folder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new TestAbortedException("needs pdflatex", e);
        }
        int exitCode = latex.waitFor();

        assertThat(Files.readAllLines(folder.resolve("all.log"), StandardCharsets.ISO_8859_1))
                .filteredOn(line -> line.matches("!.*|Overfull.*|.*too large.*"))
                .isEmpty();
        assertThat(exitCode).isZero();
    }
}
