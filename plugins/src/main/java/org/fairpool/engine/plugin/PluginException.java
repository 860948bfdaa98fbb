package org.fairpool.engine.plugin;

import java.lang.reflect.InvocationTargetException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A plugin threw, or returned nonsense. Commands print the message without a stack trace and exit with 2, so it names
 * the plugin, what was being done, and the line of the plugin's own code.
 */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_CAUSES = 8;
    private static final Pattern FAIRPOOL = Pattern.compile("org\\.fairpool\\.(api|engine|verification|cli)\\.");

    private final String plugin;

    /**
     * A plugin returned nonsense.
     *
     * @param plugin its id
     * @param where what was being done, such as {@code on path 3, in year 7}
     * @param problem what it did, such as {@code it gave member 2 the credit NaN}
     */
    public PluginException(String plugin, String where, String problem) {
        this(plugin, where, problem, null);
    }

    /** A plugin threw; the arguments are otherwise as for {@link #PluginException(String, String, String)}. */
    public PluginException(String plugin, String where, Throwable thrown) {
        this(plugin, where, explain(thrown), thrown);
    }

    private PluginException(String plugin, String where, String problem, @Nullable Throwable cause) {
        super("the plugin '" + plugin + "' failed " + where + ": " + problem, cause);
        this.plugin = plugin;
    }

    /**
     * The result of a call into a plugin, which must not be null. A {@link BadInputException} passes through, for the
     * caller to place, and so does running out of memory, which may be nobody's fault. All else that is thrown, errors
     * of linkage and stack overflows included, becomes a PluginException.
     */
    public static <T> T guard(String plugin, String where, Supplier<T> call) {
        T result;
        try {
            result = call.get();
        } catch (BadInputException | PluginException | OutOfMemoryError explained) {
            throw explained;
        } catch (Throwable thrown) {
            throw new PluginException(plugin, where, thrown);
        }
        if (result == null) {
            throw new PluginException(plugin, where, "it returned null");
        }
        return result;
    }

    /** The plugin's id, or its class's name if it has given none. */
    public String plugin() {
        return plugin;
    }

    /** What a plugin's throw means to its author, with the top line of the plugin's own code on the stack. */
    public static String explain(Throwable thrown) {
        if (thrown instanceof ScriptFailure failure) {
            return failure.place() + ": " + failure.getMessage();
        }
        Throwable cause = thrown;
        for (int depth = 0; depth < MOST_CAUSES && isWrapper(cause); depth++) {
            Throwable within = cause.getCause();
            cause = within == null ? cause : within;
        }
        return problem(cause) + ownFrame(cause.getStackTrace());
    }

    private static boolean isWrapper(Throwable thrown) {
        return thrown instanceof ExceptionInInitializerError || thrown instanceof InvocationTargetException;
    }

    private static String problem(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this one, which is "
                    + Runtime.version().feature() + "; compile it with --release 17";
        }
        boolean missing = (thrown instanceof NoClassDefFoundError || thrown instanceof ClassNotFoundException)
                && !message.contains(" ");
        String dotted = message.replace('/', '.');
        if (thrown instanceof AbstractMethodError) {
            return "it lacks a method, so it was built for another version of Fairpool's SPI or of a library; "
                    + "compile it against this one (" + message + ")";
        }
        if (thrown instanceof NoSuchFieldError && !dotted.contains(".")) {
            // Java 17 does not say whose field it is.
            return "it was built for a newer version of Fairpool's SPI or of a library: it needs the constant "
                    + message + ", which this one lacks; upgrade Fairpool, or compile the plugin against this version";
        }
        if ((missing || thrown instanceof IncompatibleClassChangeError) && dotted.contains("org.fairpool.api.")) {
            return "it was built for a newer version of Fairpool's SPI: it needs " + dotted
                    + ", which this one lacks; upgrade Fairpool, or compile the plugin against this version";
        }
        if (missing) {
            return "it needs the class " + dotted + ", which is not in its jar. A plugin sees only the Java platform "
                    + "and org.fairpool.api; shade its libraries into the jar, or name them in the Class-Path of its "
                    + "manifest";
        }
        if (thrown instanceof StackOverflowError) {
            return "it overflowed the stack; look for a method that calls itself without end";
        }
        return "it threw " + thrown;
    }

    /** The top line of a plugin's own code on a stack, in brackets after a space; empty if there is none. */
    static String ownFrame(StackTraceElement[] stack) {
        return Stream.of(stack)
                .takeWhile(frame -> !frame.getClassName().equals(PluginException.class.getName()))
                .filter(frame -> frame.getModuleName() == null
                        && !FAIRPOOL.matcher(frame.getClassName()).lookingAt())
                .findFirst()
                .map(frame -> " (at " + frame.getClassName() + "." + frame.getMethodName()
                        + (frame.getFileName() == null ? "" : ", " + frame.getFileName() + ":" + frame.getLineNumber())
                        + ")")
                .orElse("");
    }
}
