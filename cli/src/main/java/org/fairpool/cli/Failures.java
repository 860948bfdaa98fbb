package org.fairpool.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.reports.output.Terminal;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit code. */
final class Failures {
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 3;
    private static final int CLOSED_PIPE = 141;
    private static final String DEBUG = "FAIRPOOL_DEBUG";

    private Failures() {}

    static int report(Throwable failure, UnaryOperator<String> wording, PrintWriter err) {
        if (Throwables.getRootCause(failure) instanceof IOException io && "Broken pipe".equals(io.getMessage())) {
            // The reader, such as head, has had enough. Other programs die quietly of SIGPIPE.
            return CLOSED_PIPE;
        }
        // Thread pools and Jackson wrap what was thrown, so the first cause that we know decides.
        Optional<List<String>> known = Throwables.getCausalChain(failure).stream()
                .map(Failures::messages)
                .filter(messages -> !messages.isEmpty())
                .findFirst();
        known.orElse(List.of("Fairpool itself failed: " + Throwables.getRootCause(failure) + ". Set " + DEBUG
                        + "=1 for the stack trace, and please report it."))
                .forEach(message -> print(wording.apply(message), err));
        if (System.getenv(DEBUG) != null) {
            failure.printStackTrace(err);
        }
        return known.isPresent() ? BAD_INPUT : OUR_FAULT;
    }

    static void print(String message, PrintWriter err) {
        err.println("error: " + Terminal.lines(message));
    }

    private static List<String> messages(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return bad.faults();
        }
        if (failure instanceof PluginException) {
            return List.of(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof ParameterException usage) {
            return List.of(usage(usage));
        }
        if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return List.of("out of memory with a heap of " + megabytes + " MB. Make the run smaller, or give Java more,"
                    + " as in JAVA_TOOL_OPTIONS=-Xmx" + Math.max(1, megabytes / 256) + "g");
        }
        if (failure instanceof InvalidPathException path) {
            return List.of(path.getInput() + ": not a usable file name (" + path.getReason() + ")");
        }
        return failure instanceof IOException io ? List.of(describe(io)) : List.of();
    }

    private static String describe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        return failure instanceof FileAlreadyExistsException ? message + ": exists already" : message;
    }

    private static String usage(ParameterException failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UnmatchedArgumentException unmatched) {
            String first = unmatched.getUnmatched().get(0);
            if (failure.getCommandLine().getParent() != null) {
                message = (unmatched.isUnknownOption() ? "unknown option '" : "unexpected argument '") + first + "'";
            } else if (unmatched.isUnknownOption()) {
                message = "unknown option '" + first + "'; a command's options go after the command";
            } else {
                message = "unknown command '" + first + "'";
            }
            if (!unmatched.getSuggestions().isEmpty()) {
                message += "; did you mean '" + unmatched.getSuggestions().get(0) + "'?";
            }
        }
        return message + "\nSee '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    }
}
