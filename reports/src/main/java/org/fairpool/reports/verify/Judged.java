package org.fairpool.reports.verify;

import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.verification.Report;

/** The report on a plugin of some kind. */
public record Judged(PluginKind kind, Report report) {
    String id() {
        return report.id();
    }
}
