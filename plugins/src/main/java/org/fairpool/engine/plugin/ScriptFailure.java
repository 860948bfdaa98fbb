package org.fairpool.engine.plugin;

import java.nio.file.Path;

/** A rule in Python or R failed. Once placed, its stack is the one line of the user's file, as a Java rule's would be. */
final class ScriptFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST = 2000;

    private int line;
    private boolean fatal;

    ScriptFailure(String cause) {
        this(cause, 0);
    }

    /** A failure at a line of the rule's file, or at 0 if that is not known. */
    ScriptFailure(String cause, int line) {
        super(cause.length() > LONGEST ? cause.substring(0, LONGEST) + "..." : cause);
        this.line = line;
    }

    /** A failure that cost the interpreter. */
    static ScriptFailure fatal(String cause, int line) {
        ScriptFailure failure = new ScriptFailure(cause, line);
        failure.fatal = true;
        return failure;
    }

    boolean isFatal() {
        return fatal;
    }

    /** This failure in a function of a file, whose own line serves if no better one is known. */
    ScriptFailure in(Path file, String function, int lineOfFunction) {
        line = line > 0 ? line : lineOfFunction;
        setStackTrace(new StackTraceElement[] {new StackTraceElement("rule", function, file.toString(), line)});
        return this;
    }

    int line() {
        return line;
    }

    /** The file and line, for a failure that has been placed. */
    String place() {
        return getStackTrace()[0].getFileName() + (line > 0 ? ", line " + line : "");
    }

    /** Shown where a Java rule's exception would be, so it leaves out this class's name. */
    @Override
    @SuppressWarnings("OverrideThrowableToString")
    public String toString() {
        return "an error: " + getMessage();
    }
}
