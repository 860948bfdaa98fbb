package org.fairpool.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import org.fairpool.verification.Verifier;

/** Ends the process with the command's exit code, so that a plugin's {@code System.exit(0)} cannot pass for success. */
final class Exit {
    private final Thread main = Thread.currentThread();
    private final CompletableFuture<Integer> code = new CompletableFuture<>();
    private final PrintWriter err;

    private Exit(PrintWriter err) {
        this.err = err;
    }

    /** Runs a command on this thread, and never returns. */
    static void after(IntSupplier command, PrintWriter err) {
        Exit exit = new Exit(err);
        Runtime.getRuntime().addShutdownHook(new Thread(exit::overrule));
        int status = Failures.OUR_FAULT;
        try {
            status = command.getAsInt();
        } finally {
            exit.code.complete(status);
        }
        System.exit(status);
    }

    /** An exit cannot be cancelled, but other threads go on until the shutdown hooks end. */
    private void overrule() {
        Thread.getAllStackTraces().forEach((thread, stack) -> {
            List<StackTraceElement> exiting = Arrays.stream(stack)
                    .dropWhile(frame -> !(frame.getClassName().equals(Runtime.class.getName())
                            && frame.getMethodName().equals("exit")))
                    .toList();
            if (exiting.isEmpty() || (thread.equals(main) && code.isDone())) {
                return;
            }
            if (thread.getName().equals(Verifier.THREAD_NAME)) {
                // The verifier sees it too, fails that plugin, and judges the others.
                Runtime.getRuntime().halt(code.join());
            }
            String place = exiting.stream()
                    .filter(frame -> frame.getModuleName() == null)
                    .findFirst()
                    .map(frame -> " (at " + frame + ")")
                    .orElse("");
            Failures.print("a plugin called System.exit" + place + "; make it throw an exception instead", err);
            Runtime.getRuntime().halt(Failures.BAD_INPUT);
        });
    }
}
