package org.fairpool.cli.scaffold;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.Main;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.scaffold.Scaffold;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts a plugin's project. */
@AutoService(FairpoolCommand.class)
@Command(name = "new", description = "Writes a project for a plugin, with its test and a CI workflow.")
public final class NewCommand extends FairpoolCommand {
    @Parameters(index = "0", paramLabel = "KIND", description = "rule, model or plan.")
    String kind;

    @Parameters(index = "1", paramLabel = "ID", description = "The name that users will type, such as my-rule.")
    String id;

    @Option(names = "--language", paramLabel = "NAME", description = "java, or for a rule python or r. Default: java.")
    String language = "java";

    @Option(names = "--non-linear", description = "Start from a rule that gives the credits, rather than weights.")
    boolean nonLinear;

    @Option(
            names = "--repository",
            paramLabel = "OWNER/NAME[@REF]",
            description = "Where on GitHub the workflow gets Fairpool. Default: this clone's origin.")
    @Nullable
    String repository;

    @Override
    protected List<String> formats() {
        return List.of("table", "json");
    }

    @Override
    protected OutFolder.Kind outKind() {
        return OutFolder.Kind.PROJECT;
    }

    @Override
    protected String outHelp() {
        return "The project's folder, in which no file is ever overwritten. Default: a folder named ID.";
    }

    @Override
    protected Path defaultOut() {
        scaffold();
        return Path.of(id);
    }

    private Scaffold scaffold() {
        Scaffold scaffold = Scaffold.of(kind, id).in(language);
        return nonLinear ? scaffold.nonLinear() : scaffold;
    }

    @Override
    protected Result run(Context context) throws IOException {
        if (context.catalog().find(id).filter(plugin -> !plugin.givesWay()).isPresent()) {
            throw new BadInputException(
                    "ID", "there is a plugin '" + id + "' already; choose another id, such as my-" + id);
        }
        return scaffold().result(context.out().orElseThrow(), Main.version(), repository);
    }
}
