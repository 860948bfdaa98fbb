package org.fairpool.reports.output;

import java.io.IOException;
import java.util.List;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;

/** Draws charts with the page's own scripts, run by Rhino. A chart reaches them only as data. Not thread-safe. */
final class SvgCharts {
    /** ECharts looks for a global object, and asks for a next frame that a still picture never needs. */
    private static final String BROWSER = "var self = this; function setTimeout() {} function clearTimeout() {}";

    private static final String DRAW =
            "((json, caption, remarks) => { const chart = JSON.parse(json); return charts.svg(chart, chart.views[0], caption, remarks); })";

    private final Scriptable scope;
    private final Function draw;

    /** Loads ECharts, which takes seconds. */
    SvgCharts() throws IOException {
        try (Context context = enter()) {
            scope = context.initSafeStandardObjects();
            context.evaluateString(scope, BROWSER, "browser", 1, null);
            for (String script : List.of(Page.ECHARTS, "charts.js")) {
                context.evaluateString(scope, Page.resource(script), script, 1, null);
            }
            draw = (Function) context.evaluateString(scope, DRAW, "draw", 1, null);
        }
    }

    /** The first view of a chart, given as the page holds it. */
    String svg(String chart, String caption, String remarks) {
        try (Context context = enter()) {
            return Context.toString(draw.call(context, scope, scope, new Object[] {chart, caption, remarks}));
        }
    }

    private static Context enter() {
        Context context = Context.enter();
        context.setLanguageVersion(Context.VERSION_ES6);
        // ECharts is one function, too long for a method of the JVM.
        context.setInterpretedMode(true);
        return context;
    }
}
