package org.fairpool.engine.plugin;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.fairpool.api.Plugin;

/**
 * The loader of one jar, folder or compiled source. Beside its own classes it sees only the Java platform, the SPI and
 * the SPI's annotations, so that a plugin's libraries cannot clash with Fairpool's or another plugin's.
 *
 * <p>It is never made a thread's context loader: on Java 17 {@code RandomGenerator.of} would then fail. It stays open,
 * since a plugin may load a class at any time.
 */
final class PluginClassLoader extends URLClassLoader {
    private static final String SPI = Plugin.class.getPackageName() + ".";

    static {
        registerAsParallelCapable();
    }

    private final Map<String, byte[]> compiled;

    private PluginClassLoader(URL[] urls, Map<String, byte[]> compiled) {
        super(urls, new Shared());
        this.compiled = Map.copyOf(compiled);
    }

    /** For a jar, with the Class-Path of its manifest, or a folder of classes. */
    static ClassLoader of(Path path) {
        try {
            return new PluginClassLoader(new URL[] {path.toUri().toURL()}, Map.of());
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** For classes in memory, by name. */
    static ClassLoader of(Map<String, byte[]> compiled) {
        return new PluginClassLoader(new URL[0], compiled);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        // A shaded copy of a newer SPI must not be mixed with this one.
        if (name.startsWith(SPI)) {
            throw new ClassNotFoundException(name);
        }
        byte[] bytes = compiled.get(name);
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }

    /** What every plugin shares with Fairpool. */
    private static final class Shared extends ClassLoader {
        Shared() {
            super(getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith(SPI) || name.startsWith("org.jspecify.")) {
                return Class.forName(name, false, Plugin.class.getClassLoader());
            }
            throw new ClassNotFoundException(name);
        }
    }
}
