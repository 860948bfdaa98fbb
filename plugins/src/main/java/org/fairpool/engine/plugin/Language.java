package org.fairpool.engine.plugin;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A language in which a rule may be written as one file, and how its interpreter is started. */
enum Language {
    PYTHON("Python", ".py", "host.py", "FAIRPOOL_PYTHON", "python3"),
    R("R", ".r", "host.R", "FAIRPOOL_RSCRIPT", "Rscript");

    /** Whether there is a POSIX shell. */
    static final boolean HAS_SHELL = File.separatorChar == '/';

    final String title;
    final String host;
    final String variable;
    private final String ending;
    private final String program;

    Language(String title, String ending, String host, String variable, String program) {
        this.title = title;
        this.ending = ending;
        this.host = host;
        this.variable = variable;
        this.program = program;
    }

    static Optional<Language> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(language -> name.endsWith(language.ending))
                .findFirst();
    }

    /** The id of the rule in a file: {@code root_rule.py} holds {@code root-rule}. */
    String id(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(0, name.length() - ending.length()).replaceAll("[_\\s,]", "-");
    }

    /** The interpreter that the environment names, or else the first on the PATH. */
    Path interpreter() {
        if (this == R && !HAS_SHELL) {
            throw new ScriptFailure("a rule in R needs Linux or macOS; on Windows, run Fairpool under WSL");
        }
        String named = System.getenv(variable);
        if (named != null && !named.isBlank()) {
            return find(named)
                    .orElseThrow(() -> new ScriptFailure(
                            variable + " is '" + named + "', which is no program; give the path of " + program));
        }
        return find(program)
                .or(() -> this == PYTHON ? find("python") : Optional.empty())
                .orElseThrow(() -> new ScriptFailure("this rule needs " + title + ", and " + program
                        + " is not on the PATH; install it, or give its path in " + variable));
    }

    private static Optional<Path> find(String program) {
        String path = program.contains("/") || program.contains(File.separator) ? "" : System.getenv("PATH");
        return Stream.of(String.valueOf(path).split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(program, program + ".exe").map(Path.of(folder)::resolve))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(Path::toAbsolutePath)
                .findFirst();
    }

    List<String> command(Path hostFile) {
        String interpreter = interpreter().toString();
        if (this == PYTHON) {
            return List.of(interpreter, "-B", "-u", hostFile.toString());
        }
        // R cannot move its own streams out of the way of what a rule prints, so a shell does it.
        return List.of("/bin/sh", "-c", "exec \"$@\" 3<&0 4>&1 >&2 </dev/null", "sh", interpreter, hostFile.toString());
    }
}
