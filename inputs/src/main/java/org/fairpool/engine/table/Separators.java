package org.fairpool.engine.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells what parts the cells of a text file from its first lines. */
final class Separators {
    /** On a tie the first wins, since a comma is the likeliest to stand inside a cell. */
    private static final String CANDIDATES = "\t;,|";

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private Separators() {}

    /**
     * Of the separators that most lines have, the one that leaves most numbers whole: so {@code 60;0,5} is two numbers.
     * Spaces are taken only where no other is common.
     */
    static char detect(List<String> sample) {
        List<String> lines = sample.stream()
                .map(line -> QUOTED.matcher(line).replaceAll("0"))
                .toList();
        long most = CANDIDATES.chars().mapToLong(c -> linesWith(lines, c)).max().orElseThrow();
        char best = ',';
        long bestScore = -1;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            long present = linesWith(lines, candidate);
            if (present > 0 && 2 * present > most) {
                long score = numbers(lines, Pattern.quote(String.valueOf(candidate))) + present;
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        return 2 * most <= lines.size() && numbers(lines, "\\s+") > Math.max(bestScore, lines.size() / 2) ? ' ' : best;
    }

    private static long linesWith(List<String> lines, int separator) {
        return lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
    }

    private static long numbers(List<String> lines, String separator) {
        Pattern pattern = Pattern.compile(separator);
        return lines.stream()
                .map(line -> pattern.split(separator.equals("\\s+") ? line.strip() : line, -1))
                .filter(cells -> cells.length > 1)
                .flatMap(cells -> Arrays.stream(cells).limit(50))
                .filter(cell -> Numerals.isNumber(cell.strip()))
                .count();
    }
}
