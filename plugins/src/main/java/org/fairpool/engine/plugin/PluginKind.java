package org.fairpool.engine.plugin;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Plugin;
import org.fairpool.api.SharingRule;

/** The three things that a plugin can be. */
public enum PluginKind {
    MODEL(HealthModel.class),
    RULE(SharingRule.class),
    PLAN(DecumulationPlan.class);

    private final Class<? extends Plugin> type;

    PluginKind(Class<? extends Plugin> type) {
        this.type = type;
    }

    /** The kinds of a class: as a rule one, and none if it is not a plugin. */
    static List<PluginKind> of(Class<?> candidate) {
        return Stream.of(values())
                .filter(kind -> kind.type.isAssignableFrom(candidate))
                .toList();
    }

    /** The interface that plugins of this kind implement. */
    public Class<? extends Plugin> type() {
        return type;
    }

    /** The kind as users write it: {@code model}, {@code rule} or {@code plan}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String serviceFile() {
        return "META-INF/services/" + type.getName();
    }
}
