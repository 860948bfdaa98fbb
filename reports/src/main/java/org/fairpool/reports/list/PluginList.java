package org.fairpool.reports.list;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.engine.plugin.Setting;
import org.fairpool.reports.output.Terminal;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Lists the installed plugins and their parameters. */
public final class PluginList {
    private PluginList() {}

    private record Row(Installed plugin, Setting setting) {}

    /** The plugins that some words name: ids, or {@code models}, {@code rules} or {@code plans}. With none, all. */
    public static Result of(Catalog catalog, List<String> wanted) {
        List<Installed> plugins = wanted.isEmpty()
                ? catalog.plugins()
                : wanted.stream()
                        .flatMap(word -> named(word, catalog))
                        .distinct()
                        .toList();
        Result.Builder result = Result.of(
                Map.of("plugins", plugins.stream().map(PluginList::json).toList()));
        for (PluginKind kind : PluginKind.values()) {
            String text = plugins.stream()
                    .filter(plugin -> plugin.kind() == kind)
                    .map(PluginList::text)
                    .collect(Collectors.joining());
            if (!text.isEmpty()) {
                result.passage(title(kind), text);
            }
        }
        return result.add(pluginTable(plugins)).add(parameterTable(plugins)).build();
    }

    private static Stream<Installed> named(String word, Catalog catalog) {
        for (PluginKind kind : PluginKind.values()) {
            if (word.matches(kind.word() + "s?") && catalog.find(word).isEmpty()) {
                return catalog.plugins(kind).stream();
            }
        }
        return Stream.of(catalog.get(word));
    }

    private static String title(PluginKind kind) {
        return switch (kind) {
            case MODEL -> "Health models";
            case RULE -> "Sharing rules";
            case PLAN -> "Decumulation plans";
        };
    }

    private static String text(Installed plugin) {
        String heading = plugin.id()
                + (plugin.builtIn() ? "" : " (from " + plugin.origin() + ")")
                + (plugin.description().isBlank() ? "" : ": " + plugin.description());
        List<String> settings = plugin.settings().stream()
                .map(setting -> setting.name() + ": " + setting.help() + " ["
                        + setting.shape().describe() + "; " + need(setting) + "]")
                .toList();
        return Terminal.bullets(List.of(heading)) + Terminal.bullets(settings).indent(4);
    }

    private static String need(Setting setting) {
        if (setting.required()) {
            return "required";
        }
        return setting.defaultValue()
                .map(value -> "default " + value)
                .orElse(setting.hasDefault() ? "has a default" : "optional");
    }

    private static ObjectNode json(Installed plugin) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", plugin.id())
                .put("kind", plugin.kind().word())
                .put("description", plugin.description())
                .put("origin", origin(plugin));
        ArrayNode parameters = json.putArray("parameters");
        for (Setting setting : plugin.settings()) {
            ObjectNode parameter = parameters
                    .addObject()
                    .put("name", setting.name())
                    .put("help", setting.help())
                    .put("takes", setting.shape().describe())
                    .put("required", setting.required());
            setting.defaultValue().ifPresent(value -> parameter.set("default", value.toJson()));
        }
        return json;
    }

    private static String origin(Installed plugin) {
        return plugin.builtIn() ? "built-in" : plugin.origin();
    }

    private static ResultTable<Installed> pluginTable(List<Installed> plugins) {
        return ResultTable.of("plugins", "Plugins", plugins)
                .text("id", "Id", Installed::id)
                .text("kind", "Kind", plugin -> plugin.kind().word())
                .text("description", "Description", Installed::description)
                .text("parameters", "Parameters", PluginList::names)
                .text("origin", "Origin", PluginList::origin)
                .shown(Shown.CSV)
                .build();
    }

    private static String names(Installed plugin) {
        return plugin.settings().stream().map(Setting::name).collect(Collectors.joining(" "));
    }

    private static ResultTable<Row> parameterTable(List<Installed> plugins) {
        List<Row> rows = plugins.stream()
                .flatMap(plugin -> plugin.settings().stream().map(setting -> new Row(plugin, setting)))
                .toList();
        return ResultTable.of("parameters", "Parameters", rows)
                .text("plugin", "Plugin", row -> row.plugin().id())
                .text("name", "Name", row -> row.setting().name())
                .text("takes", "Takes", row -> row.setting().shape().describe())
                .flag("required", "Required", row -> row.setting().required())
                .text(
                        "default",
                        "Default",
                        row -> row.setting().defaultValue().map(Node::toString).orElse(""))
                .text("help", "Help", row -> row.setting().help())
                .shown(Shown.CSV)
                .build();
    }
}
