package org.fairpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line in this process, and what came of it. */
public record Cli(int exitCode, String out, String err) {
    /** Arguments may be paths or numbers as well as strings. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Cli(Main.run(out, err, strings(arguments)), out.toString(), err.toString());
    }

    /** Runs a command that is not installed. */
    public static Cli runWith(FairpoolCommand command, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Cli(Main.run(List.of(command), out, err, strings(arguments)), out.toString(), err.toString());
    }

    /** Runs with {@code --format json}, and expects exit 0. */
    public static JsonNode json(Object... arguments) {
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = "--format=json";
        return run(all).succeeded().json();
    }

    /** A file of the project, such as {@code examples/open-pool.yaml}. */
    public static Path file(String path) {
        return Path.of(System.getProperty("fairpool.root")).resolve(path);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }

    public Cli succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** Expects exit 2, and a message with these words and no stack trace. */
    public Cli refused(String... words) {
        assertThat(exitCode).as(out + err).isEqualTo(2);
        assertThat(err).contains("error: ").contains(words).doesNotContain("\tat ");
        return this;
    }

    private static String[] strings(Object[] arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }
}
