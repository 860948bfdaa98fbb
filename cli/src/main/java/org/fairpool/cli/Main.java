package org.fairpool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import org.fairpool.reports.output.NamedOutput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code fairpool} command. */
@Command(
        name = "fairpool",
        description = "A workbench for research on sharing longevity and long-term-care risk.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Try: fairpool simulate examples/open-pool.yaml",
            "'fairpool COMMAND --help' describes a command.",
            "Exit codes: 0 done, 1 a check failed, 2 bad input."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean helpWanted;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean versionWanted;

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        System.setErr(err);
        // What a plugin prints must not end up inside the JSON.
        System.setOut(err);
        Writer out = NamedOutput.writer(
                new FileOutputStream(FileDescriptor.out), "standard output", "; the result is cut short");
        PrintWriter errors = new PrintWriter(err, true, UTF_8);
        Exit.after(() -> run(out, errors, arguments), errors);
    }

    /** Runs a command in this process, and returns its exit code. Both writers are flushed and left open. */
    public static int run(Writer out, Writer err, String... arguments) {
        List<ServiceLoader.Provider<FairpoolCommand>> all =
                ServiceLoader.load(FairpoolCommand.class, Main.class.getClassLoader()).stream()
                        .toList();
        // Reading every command's options would take longer than a small job does.
        List<ServiceLoader.Provider<FairpoolCommand>> named = all.stream()
                .filter(command -> arguments.length > 0
                        && command.type().getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return run(
                (named.isEmpty() ? all : named)
                        .stream().map(ServiceLoader.Provider::get).toList(),
                out,
                err,
                arguments);
    }

    static int run(List<FairpoolCommand> commands, Writer out, Writer err, String... arguments) {
        PrintWriter errors = new PrintWriter(err, true);
        UnaryOperator<String> wording = UnaryOperator.identity();
        try {
            CommandLine line = commandLine(commands).setOut(new PrintWriter(out));
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            int exitCode = 0;
            if (CommandLine.printHelpIfRequested(parsed)) {
                line.getOut().flush();
            } else if (parsed.hasSubcommand()) {
                FairpoolCommand command =
                        (FairpoolCommand) parsed.subcommand().commandSpec().userObject();
                OptionNames options = new OptionNames(parsed.subcommand().commandSpec(), command.renamedOptions());
                wording = options::reword;
                exitCode = command.execute(List.of(arguments), options, out, errors);
            } else {
                line.usage(errors);
                exitCode = Failures.BAD_INPUT;
            }
            out.flush();
            return exitCode;
        } catch (IOException | RuntimeException | Error failure) {
            return Failures.report(failure, wording, errors);
        } finally {
            errors.flush();
        }
    }

    /** Fairpool's version, such as {@code 1.0.0}. */
    public static String version() {
        try {
            return Resources.toString(Resources.getResource(Main.class, "version.txt"), UTF_8)
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CommandLine commandLine(List<FairpoolCommand> commands) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("fairpool " + version());
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandList::of);
        commands.forEach(command -> line.addSubcommand(command.commandLine()));
        return OptionValues.register(line)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
    }
}
