package org.fairpool.engine.plugin;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A process that runs a host script. It is interrupted when a call takes too long, and ended when it has long been idle
 * or when Java ends, however that happens.
 */
final class Interpreter {
    private static final byte[] GREETING = "\0fairpool".getBytes(StandardCharsets.US_ASCII);
    private static final Duration LONGEST_IDLE = Duration.ofSeconds(30);
    private static final Duration LEAST_TO_START = Duration.ofSeconds(20);
    /** How long an interrupted rule has to say where it was. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private static final Duration POLL = Duration.ofMillis(100);
    private static final int KEPT_OUTPUT = 1500;
    /**
     * Interrupts its arguments at each line of input, and kills them at its end. That end comes when Java dies, even of
     * a signal that leaves it no time to act.
     */
    private static final String GUARD =
            "trap '' INT TERM HUP QUIT; while read -r line; do kill -s INT \"$@\"; done; kill -s KILL \"$@\"";

    private static final Set<Interpreter> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        daemon("fairpool-interpreter-watch", () -> {
            while (true) {
                LockSupport.parkNanos(POLL.toNanos());
                RUNNING.forEach(Interpreter::watch);
            }
        });
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Interpreter::end)));
    }

    private final Process process;
    private final Thread listener;
    private volatile String lastOutput = "";
    private volatile Consumer<String> echo = text -> {};
    private @Nullable Process guard;
    private long deadline;
    private boolean busy;
    private boolean late;
    private boolean ended;

    private Interpreter(Process process) {
        this.process = process;
        this.listener = daemon("fairpool-interpreter-output", this::listen);
    }

    /** An idle interpreter whose host has greeted it. What it prints from then on goes to the echo. */
    static Interpreter start(Language language, Consumer<String> echo) throws IOException {
        // A folder of its own, since Python imports from a script's folder first.
        Path folder = Files.createTempDirectory("fairpool");
        Path host = folder.resolve(language.host);
        try {
            Files.write(host, Resources.toByteArray(Resources.getResource(Interpreter.class, language.host)));
            ProcessBuilder builder = new ProcessBuilder(language.command(host));
            // No figure may depend on threads or on the order of a set.
            for (String library : List.of("OMP", "OPENBLAS", "MKL")) {
                builder.environment().put(library + "_NUM_THREADS", "1");
            }
            builder.environment().put("PYTHONHASHSEED", "0");
            builder.environment().put("PYTHONIOENCODING", "utf-8:replace");
            Interpreter interpreter = new Interpreter(builder.start());
            interpreter.greet(language);
            interpreter.echo = echo;
            return interpreter;
        } finally {
            Files.deleteIfExists(host);
            Files.deleteIfExists(folder);
        }
    }

    private void greet(Language language) throws IOException {
        begin(LEAST_TO_START);
        RUNNING.add(this);
        // A wrapper or a start-up file may print first.
        for (int matched = 0; matched < GREETING.length; ) {
            int next = input().read();
            if (next < 0) {
                throw new ScriptFailure(language.title + " did not start: " + lastWords() + "\nTo use another "
                        + language.title + ", give its path in " + language.variable);
            }
            matched = next == GREETING[matched] ? matched + 1 : 0;
        }
        if (Language.HAS_SHELL) {
            List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", GUARD, "sh", "" + process.pid()));
            process.descendants().forEach(child -> command.add("" + child.pid()));
            Process started = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            synchronized (this) {
                guard = started;
            }
        }
        finish();
    }

    InputStream input() {
        return process.getInputStream();
    }

    OutputStream output() {
        return process.getOutputStream();
    }

    /** Starts the clock of a call, unless the interpreter has ended. */
    synchronized boolean begin(Duration patience) {
        busy = true;
        deadline = System.nanoTime() + patience.toNanos();
        return !ended;
    }

    synchronized void finish() {
        busy = false;
        deadline = System.nanoTime() + LONGEST_IDLE.toNanos();
    }

    /** Whether a call ran out of time. */
    synchronized boolean late() {
        return late;
    }

    private synchronized void watch() {
        if (!process.isAlive()) {
            end();
        } else if (System.nanoTime() - deadline > 0) {
            boolean first = busy && !late;
            late = busy;
            deadline = System.nanoTime() + GRACE.toNanos();
            if (!first || !interrupt()) {
                end();
            }
        }
    }

    private boolean interrupt() {
        try {
            if (guard != null) {
                guard.getOutputStream().write('\n');
                guard.getOutputStream().flush();
            }
            return guard != null;
        } catch (IOException gone) {
            return false;
        }
    }

    /** Kills the process and whatever it started. */
    synchronized void end() {
        ended = true;
        List<ProcessHandle> children = process.descendants().toList();
        // Through its handle, which leaves what it last printed to be read.
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        if (guard != null) {
            await(guard.destroyForcibly());
        }
        await(process);
        RUNNING.remove(this);
    }

    /** How the process ended, and what it last printed. */
    String lastWords() {
        await(process);
        end();
        try {
            listener.join(GRACE.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        String printed = lastOutput.strip();
        return "it ended" + (process.isAlive() ? "" : " with the code " + process.exitValue())
                + (printed.isEmpty() ? "" : ", after printing: " + printed);
    }

    private static void await(Process process) {
        try {
            process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void listen() {
        char[] buffer = new char[8192];
        try (Reader printed = new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)) {
            for (int read = printed.read(buffer); read >= 0; read = printed.read(buffer)) {
                String text = new String(buffer, 0, read).replaceAll("[\\p{Cc}&&[^\\n\\t]]", "");
                String all = lastOutput + text;
                lastOutput = all.substring(Math.max(0, all.length() - KEPT_OUTPUT));
                echo.accept(text);
            }
        } catch (IOException closed) {
            // The process has ended, and whoever was calling it says so.
        }
    }

    private static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
