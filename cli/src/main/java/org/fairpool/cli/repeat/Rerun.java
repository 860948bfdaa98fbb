package org.fairpool.cli.repeat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Main;
import org.fairpool.reports.output.RunRecord;

/** Runs a command in a process of its own, since Java cannot change its working folder. */
final class Rerun {
    private Rerun() {}

    /** The recorded arguments, with those defaults of their version spelt out that have changed since. */
    static List<String> arguments(RunRecord.Run run) {
        List<String> arguments = new ArrayList<>(run.arguments());
        if (run.version().startsWith("1.0.")
                && run.command().equals("compare")
                && arguments.stream().noneMatch(argument -> argument.startsWith("--rank-by"))) {
            arguments.add(1, "--rank-by=certaintyEquivalent");
        }
        return arguments;
    }

    /** Returns the folder with its output, which lasts until this program ends. */
    static Path of(List<String> arguments, Path directory) throws IOException {
        Path scratch = Files.createTempDirectory("fairpool-").toAbsolutePath();
        Path out = scratch.resolve("out");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Runtime.getRuntime().maxMemory(),
                "-cp",
                classPath(),
                Main.class.getName(),
                arguments.get(0),
                "--out=" + out));
        command.addAll(arguments.subList(1, arguments.size()));
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> tidy(process, scratch)));
        process.getOutputStream().close();
        String messages = new String(process.getErrorStream().readAllBytes(), UTF_8);
        process.onExit().join();
        if (!Files.exists(out.resolve(RunRecord.FILE))) {
            throw new BadInputException("fairpool " + String.join(" ", arguments), "no longer runs\n" + messages);
        }
        return out;
    }

    private static String classPath() {
        return Splitter.on(File.pathSeparatorChar)
                .splitToStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void tidy(Process process, Path scratch) {
        process.destroyForcibly().onExit().join();
        try {
            MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException e) {
            System.err.println("warning: could not remove " + scratch + ": " + e.getMessage());
        }
    }
}
