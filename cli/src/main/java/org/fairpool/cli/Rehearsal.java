package org.fairpool.cli;

import java.io.Writer;
import java.nio.file.Path;

/** Runs a few small jobs in silence, so that the launcher can archive the classes that most runs load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** The argument is the folder of examples. A job that fails has still loaded classes. */
    public static void main(String[] arguments) {
        String register = Path.of(arguments[0], "register.csv").toString();
        String scenario = Path.of(arguments[0], "open-pool.yaml").toString();
        Writer nowhere = Writer.nullWriter();
        Main.run(nowhere, nowhere, "settle", register, "--rule", "proportional");
        Main.run(nowhere, nowhere, "settle", register, "--rule", "regression", "--format", "json");
        Main.run(nowhere, nowhere, "simulate", scenario, "--paths", "1", "--set", "years=2");
    }
}
