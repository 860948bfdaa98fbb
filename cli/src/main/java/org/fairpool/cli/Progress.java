package org.fairpool.cli;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicBoolean;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.fairpool.reports.output.Terminal;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, which shows only on a terminal and is erased when closed. Thread-safe. */
public final class Progress implements AutoCloseable {
    private static final String ERASE_LINE = "\r\u001b[K";
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;
    private final AtomicBoolean closed = new AtomicBoolean();

    Progress(String task, long total, PrintWriter err) {
        this.err = err;
        bar = onTerminal() ? start(task, total, err) : null;
    }

    /** The launcher can tell whether standard error is a terminal; Java knows only about input and output. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24, which have a console even without a terminal, get no bar.
    private static boolean onTerminal() {
        String told = System.getProperty("fairpool.terminal");
        int jdk = Runtime.version().feature();
        return told != null ? Boolean.parseBoolean(told) : System.console() != null && (jdk < 22 || jdk > 24);
    }

    private static ProgressBar start(String task, long total, PrintWriter err) {
        return new ProgressBarBuilder()
                .setTaskName(Terminal.line(task))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(
                        text -> err.append(ERASE_LINE + text).flush(), WIDTH))
                .build();
    }

    /** So many more steps are done. */
    public void advance(long steps) {
        if (bar != null) {
            bar.stepBy(steps);
        }
    }

    /** So many steps are done in all. */
    public void reach(long steps) {
        if (bar != null) {
            bar.stepTo(steps);
        }
    }

    @Override
    public void close() {
        if (bar != null && !closed.getAndSet(true)) {
            bar.close();
            err.append(ERASE_LINE).flush();
        }
    }
}
