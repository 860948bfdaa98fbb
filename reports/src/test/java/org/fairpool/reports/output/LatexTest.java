package org.fairpool.reports.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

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
        assertThat(Latex.table("Values", "", layout))
                .contains("\\caption{Values.}", "\\begin{tabular}{lr}", "{[}a] & $-$1.5 \\\\\n\\bottomrule");
    }
}
