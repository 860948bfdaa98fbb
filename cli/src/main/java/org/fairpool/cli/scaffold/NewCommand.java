package org.fairpool.cli.scaffold;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Starts a plugin's project. */
@AutoService(FairpoolCommand.class)
@Command(name = "new", description = "Writes a Maven project for a plugin, with its test and a CI workflow.")
public final class NewCommand extends FairpoolCommand {
    private static final String INSTALL = "mvn install -pl verification -am -Dquick -DskipTests";

    @Parameters(index = "0", paramLabel = "KIND", description = "rule, model or plan.")
    String kind;

    @Parameters(index = "1", paramLabel = "ID", description = "The name that users will type, such as my-rule.")
    String id;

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
        return Path.of(Scaffold.of(kind, id).id());
    }

    record Written(String id, String kind, String folder, List<String> files, String jar, String firstInFairpool) {}

    @Override
    protected Result run(Context context) throws IOException {
        Scaffold scaffold = Scaffold.of(kind, id);
        if (context.catalog().find(id).isPresent()) {
            throw new BadInputException(
                    "ID", "there is a plugin '" + id + "' already; choose another id, such as my-" + id);
        }
        Map<String, String> files = scaffold.files();
        Path folder = context.out().orElseThrow();
        Path jar = folder.resolve("target").resolve(id + ".jar");
        Result.Builder result = Result.of(
                        new Written(id, kind, folder.toString(), List.copyOf(files.keySet()), jar.toString(), INSTALL))
                .headline("Wrote the " + kind + " " + id + " in " + folder + ".")
                .passage("Next:", """
                          1. Once, in Fairpool's folder:  %s
                          2. Edit %s
                          3. In the project's folder:  mvn verify
                          4. Give any command the jar:  --plugin %s
                        """.formatted(INSTALL, folder.resolve(scaffold.source()), jar));
        files.forEach((path, text) -> result.file(path, Content.of(text)));
        return result.build();
    }
}
