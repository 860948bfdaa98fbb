package org.fairpool.reports.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Section;
import org.fairpool.reports.result.Series;

/** Gives each series' name one style, a colour with a marker, on every chart. Names shown together never share one. */
final class Palette {
    /** As many as {@code charts.js} has. */
    private static final int COLOURS = 8;

    private final Map<String, Integer> styles = new HashMap<>();

    Palette(List<Section> sections) {
        // For each name, the styles already taken in every company that it keeps.
        Map<String, List<BitSet>> companies = new LinkedHashMap<>();
        for (Section section : sections) {
            if (section instanceof Chart chart) {
                for (List<String> names : shownTogether(chart)) {
                    BitSet taken = new BitSet();
                    names.forEach(name -> companies
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(taken));
                }
            }
        }
        companies.forEach((name, kept) -> {
            BitSet taken = new BitSet();
            kept.forEach(taken::or);
            int style = taken.nextClearBit(0);
            kept.forEach(company -> company.set(style));
            styles.put(name, style);
        });
    }

    int styleOf(String name) {
        return Objects.requireNonNull(styles.get(name));
    }

    /** All of a chart's names while there are colours enough, and otherwise each view's. */
    private static List<List<String>> shownTogether(Chart chart) {
        List<List<String>> byView = chart.views().stream()
                .map(view -> view.series().stream().map(Series::name).distinct().toList())
                .toList();
        List<String> all = byView.stream().flatMap(List::stream).distinct().toList();
        return all.size() <= COLOURS ? List.of(all) : byView;
    }
}
