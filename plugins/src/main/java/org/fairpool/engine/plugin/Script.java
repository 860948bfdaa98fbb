package org.fairpool.engine.plugin;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.fairpool.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** A rule's file and the interpreters that run it, one for each thread that is calling it at the time. */
final class Script {
    private static final String PATIENCE = "FAIRPOOL_PATIENCE";
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(20);
    private static final int MOST_ECHOED = 4000;

    /** Something to ask of an interpreter. */
    interface Call<T> {
        T make(Conversation conversation) throws IOException;
    }

    final Language language;
    final Path file;
    private final String source;
    private final Duration patience;
    private final Deque<Conversation> idle = new ConcurrentLinkedDeque<>();
    private volatile @Nullable String stopped;
    private int echoed;

    Script(Language language, Path file, String source, Duration patience) {
        this.language = language;
        this.file = file;
        this.source = source;
        this.patience = patience;
    }

    /** How long one call may take. */
    static Duration patience() {
        String written = System.getenv(PATIENCE);
        if (written == null || written.isBlank()) {
            return USUAL_PATIENCE;
        }
        Double seconds = Doubles.tryParse(written.strip());
        if (seconds == null || !(seconds >= 0.1 && seconds <= 86_400)) {
            throw new BadInputException(PATIENCE, "is '" + written + "'; give seconds from 0.1 to 86400");
        }
        return Duration.ofMillis(Math.round(1000 * seconds));
    }

    /** Runs the file, and returns what it declares. */
    List<List<String>> declarations() {
        return start();
    }

    /**
     * Why the rule is asked nothing more, once it has hung or taken its interpreter down. Verification would otherwise
     * wait for that again in every pool.
     */
    Optional<String> stopped() {
        return Optional.ofNullable(stopped);
    }

    /** The answer to a call of one of the rule's functions, which is at a line. */
    <T> T call(String function, int line, Call<T> call) {
        try {
            Conversation conversation = idle.pollFirst();
            while (conversation == null || !conversation.interpreter.begin(patience)) {
                if (idle.isEmpty()) {
                    start();
                }
                conversation = idle.pollFirst();
            }
            return converse(conversation, function + "()", call);
        } catch (ScriptFailure failure) {
            failure.in(file, function, line);
            if (failure.getCause() instanceof BadInputException unknown) {
                BadInputException placed = new BadInputException(failure.place() + ": " + unknown.getMessage());
                placed.setStackTrace(unknown.getStackTrace());
                throw placed;
            }
            if (failure.isFatal()) {
                stopped = "it was stopped earlier, at " + failure.place() + ": " + failure.getMessage();
            }
            throw failure;
        }
    }

    private List<List<String>> start() {
        Conversation conversation;
        try {
            conversation = new Conversation(Interpreter.start(language, this::echo));
        } catch (IOException failure) {
            throw new ScriptFailure(language.title + " cannot be started: " + failure.getMessage());
        }
        // Libraries are imported now, which can take much longer than a call.
        conversation.interpreter.begin(patience.compareTo(USUAL_PATIENCE) > 0 ? patience : USUAL_PATIENCE);
        try {
            return converse(conversation, "the file", fresh -> fresh.load(file.toString(), source));
        } catch (ScriptFailure failure) {
            conversation.interpreter.end();
            throw failure;
        }
    }

    private <T> T converse(Conversation conversation, String what, Call<T> call) {
        Interpreter interpreter = conversation.interpreter;
        try {
            return call.make(conversation);
        } catch (ScriptFailure failure) {
            throw interpreter.late() ? hung(what, failure.line()) : failure;
        } catch (IOException broken) {
            throw interpreter.late()
                    ? hung(what, 0)
                    : ScriptFailure.fatal(
                            language.title + " stopped while it ran " + what + ": " + interpreter.lastWords(), 0);
        } finally {
            if (conversation.inStep() && !interpreter.late()) {
                interpreter.finish();
                idle.addFirst(conversation);
            } else {
                interpreter.end();
            }
        }
    }

    private ScriptFailure hung(String what, int line) {
        return ScriptFailure.fatal(
                what + " did not finish in time; if it is only slow, set " + PATIENCE + " to more than its "
                        + BigDecimal.valueOf(patience.toMillis(), 3)
                                .stripTrailingZeros()
                                .toPlainString() + " seconds",
                line);
    }

    /** Passes on the start of what the rule prints. A run calls it far too often for all of it. */
    private synchronized void echo(String text) {
        int room = MOST_ECHOED - echoed;
        if (room > 0) {
            echoed += text.length();
            System.err.print(
                    text.length() < room
                            ? text
                            : text.substring(0, room) + "\n[the rest of what the rule prints is left out]\n");
        }
    }
}
