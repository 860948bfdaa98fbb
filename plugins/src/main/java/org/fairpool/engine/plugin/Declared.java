package org.fairpool.engine.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fairpool.api.Plugin;

/** A class that a jar, folder or source file says is a plugin. None of its code has run yet. */
record Declared(PluginKind kind, String className, ClassLoader loader, String origin) {
    /** How long a plugin has to initialise and say what it is. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final String LOADING = "to load";

    /**
     * Makes the plugin and asks it about itself. That happens on a daemon thread, which is abandoned if it hangs.
     *
     * @throws PluginException for whatever goes wrong
     */
    Installed install(Duration patience) {
        FutureTask<Installed> task = new FutureTask<>(() -> Installed.of(kind, instance(), origin, false));
        Thread thread = new Thread(task, "fairpool-plugin-loader");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException hung) {
            String frame = PluginException.ownFrame(thread.getStackTrace());
            task.cancel(true);
            throw new PluginException(
                    className,
                    LOADING,
                    "it did not finish within " + patience.toSeconds() + " seconds" + frame
                            + "; keep its constructor, static initialisers, id() and parameters() quick");
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause() == null ? failed : failed.getCause();
            throw cause instanceof PluginException explained
                    ? explained
                    : new PluginException(className, LOADING, cause);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new PluginException(className, LOADING, "loading was interrupted");
        }
    }

    private Plugin instance() throws ReflectiveOperationException {
        Class<?> type;
        try {
            type = Class.forName(className, false, loader);
        } catch (ClassNotFoundException missing) {
            throw problem(kind.serviceFile() + " names this class, but it is not there; "
                    + "write the class's full name, with its package");
        }
        if (!kind.type().isAssignableFrom(type)) {
            throw problem(PluginKind.of(type).stream()
                    .findFirst()
                    .map(other -> "it is a " + other.word() + "; name it in " + other.serviceFile() + ", not in "
                            + kind.serviceFile())
                    .orElse("it does not implement " + kind.type().getName()
                            + "; make it do so, and do not relocate that package when you shade"));
        }
        if (Modifier.isAbstract(type.getModifiers())) {
            throw problem("it is abstract; name a class that can be made");
        }
        Constructor<?> constructor;
        try {
            constructor = type.getDeclaredConstructor();
        } catch (NoSuchMethodException none) {
            throw problem("it has no constructor without arguments; add a public one");
        }
        constructor.setAccessible(true);
        return kind.type().cast(constructor.newInstance());
    }

    private PluginException problem(String problem) {
        return new PluginException(className, LOADING, problem);
    }
}
