package org.fairpool.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.PluginKind;
import org.jspecify.annotations.Nullable;

/** What the frame hands a command for one run. */
public final class Context {
    private final Inputs inputs = new Inputs();
    private final List<Path> plugins;
    private final @Nullable Path out;
    private final PrintWriter err;
    private final List<Runnable> endings = new ArrayList<>();
    private @Nullable Catalog catalog;

    Context(List<Path> plugins, @Nullable Path out, PrintWriter err) {
        this.plugins = List.copyOf(plugins);
        this.out = out;
        this.err = err;
    }

    /** Read every file through this. Its hashes go into the record of the run, its notes and warnings into the result. */
    public Inputs inputs() {
        return inputs;
    }

    /** The built-in plugins and those of {@code --plugin}, loaded on first use. */
    public synchronized Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.builtIn().load(plugins, inputs);
        }
        return catalog;
    }

    /** As {@link #catalog}, for work that needs only a rule. It spares a small job the loading of every model. */
    public synchronized Catalog rules() {
        return catalog == null && plugins.isEmpty() ? Catalog.builtIn(List.of(PluginKind.RULE)) : catalog();
    }

    /** Instead of {@link #catalog}, for a command that reports the plugins that fail to load rather than stopping. */
    public Catalog lenientCatalog() {
        return Catalog.builtIn().loadLeniently(plugins, inputs);
    }

    /** What {@code --plugin} named. */
    public List<Path> plugins() {
        return plugins;
    }

    /** The folder that {@code --out} names, for messages. Only the frame writes there. */
    public Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    /** Starts a progress bar of so many steps, or -1 if that is not known. It ends with the command at the latest. */
    public synchronized Progress progress(String task, long steps) {
        Progress bar = new Progress(task, steps, err);
        whenDone(bar::close);
        return bar;
    }

    /** Has something run once the command's work is over, whether or not it succeeded. */
    public synchronized void whenDone(Runnable ending) {
        endings.add(ending);
    }

    synchronized void end() {
        endings.forEach(Runnable::run);
    }
}
