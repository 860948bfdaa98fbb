package org.fairpool.api;

import java.util.List;

/**
 * What rules, models and plans have in common. A plugin is a public class with a public constructor without
 * arguments, named in its jar's {@code META-INF/services}. It is immutable and is called from many threads at once.
 * It implements {@link SharingRule}, {@link HealthModel} or {@link DecumulationPlan}, not this alone.
 */
public interface Plugin {
    /** The name that users type, such as {@code joint-expectation}: unique among all plugins, without spaces or commas. */
    String id();

    /** One line for {@code fairpool list}. */
    default String description() {
        return "";
    }

    /** What users may set. Validation, help and the JSON Schema all come from these. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
