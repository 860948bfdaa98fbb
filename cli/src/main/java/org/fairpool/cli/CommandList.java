package org.fairpool.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Help;

/** The help's list of commands, grouped by who uses them. */
final class CommandList {
    private static final List<Group> GROUPS = List.of(
            new Group("To design a pool and compare rules", "simulate compare solve schedule"),
            new Group("To run a real scheme", "settle explain"),
            new Group("To write a rule, a model or a plan, and check it in CI", "new review verify list"),
            new Group("To set the mortality and health basis", "table model fit"),
            new Group("To value one life", "price optimise"),
            new Group("To publish results", "figures reproduce repeat"),
            new Group("To write input files", "check schema"));

    private record Group(String users, String commands) {}

    private CommandList() {}

    static String of(Help help) {
        Map<String, Help> left = new LinkedHashMap<>(help.subcommands());
        StringBuilder list = new StringBuilder();
        GROUPS.forEach(group ->
                list.append(take(group.users(), List.of(group.commands().split(" ")), left)));
        return list + take("Other commands", List.copyOf(left.keySet()), left);
    }

    private static String take(String heading, List<String> names, Map<String, Help> left) {
        StringBuilder lines = new StringBuilder();
        for (String name : names) {
            Help command = left.remove(name);
            if (command != null) {
                String does =
                        String.join(" ", command.commandSpec().usageMessage().description());
                lines.append(String.format(Locale.ROOT, "  %-10s %s%n", name, does));
            }
        }
        return lines.isEmpty() ? "" : String.format(Locale.ROOT, "%n%s:%n%s", heading, lines);
    }
}
