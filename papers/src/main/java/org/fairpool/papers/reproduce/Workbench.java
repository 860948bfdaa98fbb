package org.fairpool.papers.reproduce;

import java.nio.file.Path;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;

/**
 * What a paper's experiments work with.
 *
 * @param examples a folder laid out as the project's {@code examples}, of which only {@code papers} and {@code data}
 *     are packed in the jar
 */
public record Workbench(Catalog catalog, Inputs inputs, Path examples) {
    /** A file by its path under {@code examples}, such as {@code papers/zhang-2016/term.yaml}. */
    public Path file(String path) {
        return examples.resolve(path);
    }

    /** A YAML or JSON file by its path under {@code examples}. */
    public Node read(String path) {
        return Node.read(file(path), inputs);
    }
}
