package org.fairpool.reports.result;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairpool.reports.result.Series.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A chart of the report. It says what to plot, and the report chooses colours, dashes and ticks. A series'
 * name has one colour and marker on every chart of a result, and a view with more than two bands is drawn as small
 * multiples.
 *
 * <pre>{@code
 * Chart.Builder chart = Chart.of("income", "Income", Axis.of("Age", "years"), Axis.of("Income", "a year"));
 * for (Group group : groups) {
 *     chart.view(group.id()).fan("Median and 95% range", ages, low, median, high).dashed("Mean", ages, mean);
 * }
 * }</pre>
 *
 * @param name the SVG file's name without {@code .svg}: letters, digits, {@code -} and {@code _}
 * @param caption a sentence on how to read it, or empty
 * @param y the vertical axis; if its label is the selector's, it takes the name of the view that is shown
 * @param selector what the reader chooses between when there are several views, such as {@code Group}
 * @param references values of y that are marked by a thin line
 */
public record Chart(
        String name,
        String title,
        String caption,
        Axis x,
        Axis y,
        String selector,
        List<View> views,
        List<Double> references)
        implements Section {

    /**
     * The series that are drawn together. Keep to about eight names, and give the rest views of their own.
     *
     * @param values this view's own vertical axis, or a heat map's scale of colours; null for the chart's
     */
    public record View(
            String name, List<Series> series, @Nullable Axis values) {}

    public static Builder of(String name, String title, Axis x, Axis y) {
        return new Builder(name, title, x, y);
    }

    /** Adds series, which may be of different kinds. Arrays are copied. */
    public static final class Builder {
        private static final double[] NONE = {};

        private final String name;
        private final String title;
        private final Axis horizontal;
        private final Axis vertical;
        private final Map<String, List<Series>> views = new LinkedHashMap<>();
        private final Map<String, Axis> ownAxes = new HashMap<>();
        private final List<Double> references = new ArrayList<>();
        private String view = "";
        private String caption = "";
        private String selector = "Show";

        private Builder(String name, String title, Axis x, Axis y) {
            this.name = Names.checked(name);
            this.title = title;
            this.horizontal = x;
            this.vertical = y;
        }

        public Builder caption(String sentence) {
            caption = sentence;
            return this;
        }

        /** Names what the views are, such as {@code Group}. */
        public Builder selector(String label) {
            selector = label;
            return this;
        }

        /** The series that follow belong to this view. The reader picks one view at a time. */
        public Builder view(String label) {
            view = label;
            return this;
        }

        /** The same, for a view whose values have their own unit or scale, such as a metric in per cent. */
        public Builder view(String label, Axis values) {
            ownAxes.put(label, values);
            return view(label);
        }

        /** A thin horizontal line, such as 0 for differences or 1 for money's worth. */
        public Builder reference(double y) {
            references.add(y);
            return this;
        }

        public Builder line(String label, double[] x, double[] y) {
            return add(label, Mark.LINE, x, y, NONE, NONE, NONE);
        }

        /** A dashed line, for a benchmark. */
        public Builder dashed(String label, double[] x, double[] y) {
            return add(label, Mark.DASHED, x, y, NONE, NONE, NONE);
        }

        /** A line in a shaded band. */
        public Builder fan(String label, double[] x, double[] low, double[] middle, double[] high) {
            return add(label, Mark.LINE, x, middle, low, high, NONE);
        }

        /** A point for each category, with a bar that reaches {@code errors} above and below. */
        public Builder estimates(String label, double[] y, double @Nullable [] errors) {
            return withErrors(label, Mark.POINTS, categories(), y, errors);
        }

        /** Estimates along a numeric axis, joined by a line in the order of x. */
        public Builder estimates(String label, double[] x, double[] y, double @Nullable [] errors) {
            return withErrors(label, Mark.JOINED, x, y, errors);
        }

        /** A bar from 0 for each category. */
        public Builder bars(String label, double[] y) {
            return bars(label, y, null);
        }

        /** A bar from 0 for each category, with an error bar. */
        public Builder bars(String label, double[] y, double @Nullable [] errors) {
            return withErrors(label, Mark.BARS, categories(), y, errors);
        }

        /**
         * A heat map, which must be alone in its view. Its cells are of equal size however x and y are spaced.
         * On an axis of categories, the positions are 0, 1, 2 and so on.
         *
         * @param label what the colour shows, with its unit
         * @param values {@code values[i][j]} is at {@code x[i]} and {@code y[j]}
         */
        public Builder heat(String label, double[] x, double[] y, double[][] values) {
            double[] xs = new double[x.length * y.length];
            double[] ys = new double[xs.length];
            double[] shades = new double[xs.length];
            for (int cell = 0; cell < xs.length; cell++) {
                xs[cell] = x[cell / y.length];
                ys[cell] = y[cell % y.length];
                shades[cell] = values[cell / y.length][cell % y.length];
            }
            return add(label, Mark.HEAT, xs, ys, NONE, NONE, shades);
        }

        public Chart build() {
            List<View> all = views.entrySet().stream()
                    .map(entry -> new View(entry.getKey(), List.copyOf(entry.getValue()), ownAxes.get(entry.getKey())))
                    .toList();
            return new Chart(name, title, caption, horizontal, vertical, selector, all, List.copyOf(references));
        }

        private double[] categories() {
            if (horizontal.scale() != Axis.Scale.CATEGORIES) {
                throw new IllegalStateException("chart '" + name + "' needs Axis.categories as its horizontal axis");
            }
            return IntStream.range(0, horizontal.categories().size())
                    .asDoubleStream()
                    .toArray();
        }

        private Builder withErrors(String label, Mark mark, double[] x, double[] y, double @Nullable [] errors) {
            if (errors == null) {
                return add(label, mark, x, y, NONE, NONE, NONE);
            }
            double[] low = new double[y.length];
            double[] high = new double[y.length];
            for (int i = 0; i < y.length; i++) {
                low[i] = y[i] - errors[i];
                high[i] = y[i] + errors[i];
            }
            return add(label, mark, x, y, low, high, NONE);
        }

        private Builder add(
                String label, Mark mark, double[] x, double[] y, double[] low, double[] high, double[] shade) {
            views.computeIfAbsent(view, unused -> new ArrayList<>())
                    .add(new Series(label, mark, copy(x), copy(y), copy(low), copy(high), copy(shade)));
            return this;
        }

        private static ImmutableDoubleArray copy(double[] values) {
            return ImmutableDoubleArray.copyOf(values);
        }
    }
}
