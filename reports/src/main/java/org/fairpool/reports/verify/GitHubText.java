package org.fairpool.reports.verify;

import java.util.List;
import org.fairpool.reports.output.Terminal;
import org.fairpool.verification.Finding;

/** Verdicts as a job summary in Markdown, and as the workflow commands that GitHub shows as annotations. */
final class GitHubText {
    private GitHubText() {}

    static String summary(List<Judged> judged, String headline, long seed) {
        StringBuilder text =
                new StringBuilder("## Fairpool verification\n\n" + escaped(headline) + " The seed is " + seed + ".\n");
        for (Judged plugin : judged) {
            text.append("\n### The " + plugin.kind().word() + " " + escaped(plugin.id()) + "\n\n");
            text.append("| Invariant | Claimed | Verdict | Evidence |\n|---|---|---|---|\n");
            for (Finding finding : plugin.report().findings()) {
                String verdict = VerifyResult.label(finding);
                text.append("| " + escaped(finding.invariant()) + " | " + (finding.claimed() ? "yes" : "no") + " | "
                        + (finding.broken() ? "**" + verdict + "**" : verdict) + " | " + escaped(finding.detail())
                        + " |\n");
            }
            for (Finding finding : plugin.report().findings()) {
                if (finding.broken()) {
                    // An indented block cannot be closed by anything in it, as a fenced one can.
                    text.append("\n#### " + escaped(finding.invariant()) + " fails\n\n"
                            + Terminal.lines(finding.explanation()).indent(4));
                }
            }
            VerifyResult.warnings(plugin).forEach(warning -> text.append("\n**Warning:** " + escaped(warning) + "\n"));
        }
        return text + "\n" + VerifyResult.NO_PROOF + "\n";
    }

    /** A plugin's words must make no link, image, markup or new cell. */
    private static String escaped(String words) {
        return Terminal.line(words).replaceAll("[\\\\`*_\\[\\]<>|&~$#@]|:(?=//)|(?<=www)\\.", "\\\\$0");
    }

    static String annotations(List<Judged> judged) {
        StringBuilder text = new StringBuilder();
        for (Judged plugin : judged) {
            plugin.report().findings().stream()
                    .filter(Finding::broken)
                    .forEach(finding -> text.append(command(
                            "error",
                            plugin.id() + " fails " + finding.invariant(),
                            finding.explanation() + "\nseed " + plugin.report().seed())));
            VerifyResult.warnings(plugin).forEach(warning -> text.append(command("warning", plugin.id(), warning)));
        }
        return text.toString();
    }

    private static String command(String level, String title, String message) {
        return "::" + level + " title=" + encoded(title).replace(":", "%3A").replace(",", "%2C") + "::"
                + encoded(message) + "\n";
    }

    private static String encoded(String words) {
        return Terminal.lines(words).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
