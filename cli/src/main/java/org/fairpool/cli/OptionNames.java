package org.fairpool.cli;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.reports.output.Shell;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Shows the keys that a message names as a command's options. Below the command line a message marks a key with
 * backticks, and may give it a value:
 *
 * <pre>
 * `riskAversion`           --risk-aversion
 * `cohort: true`           --cohort
 * `sheet: Men 2020`        --sheet 'Men 2020'
 * `columns: {q: TAB1F}`    --column q=TAB1F
 * </pre>
 *
 * A key that is no option of the command is one of its input file, and is shown in plain quotes.
 *
 * @param renamed the options whose names do not follow from their keys
 */
record OptionNames(CommandSpec command, Map<String, String> renamed) {
    private static final Pattern KEY = Pattern.compile("`([a-z][A-Za-z]*)(?:: ([^`]+))?`");
    private static final Pattern ENTRY = Pattern.compile("\\{([^:]+): (.*)}");

    String reword(String message) {
        return KEY.matcher(message).replaceAll(key -> Matcher.quoteReplacement(shown(key)));
    }

    private String shown(MatchResult marked) {
        String key = marked.group(1);
        String value = marked.group(2);
        String option = renamed.getOrDefault(
                key, "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
        Matcher entry = ENTRY.matcher(value == null ? "" : value);
        if (entry.matches()) {
            // A map is given an entry at a time, by an option in the singular.
            option = command.findOption(option) == null ? option.replaceFirst("s$", "") : option;
            value = entry.group(1) + "=" + entry.group(2);
        }
        if (command.findOption(option) == null) {
            return marked.group().replace('`', '\'');
        }
        boolean isFlag = command.findOption(option).arity().max() == 0;
        if (isFlag && "false".equals(value)) {
            return option + "=false";
        }
        return value == null || isFlag ? option : option + " " + Shell.quoted(value);
    }
}
