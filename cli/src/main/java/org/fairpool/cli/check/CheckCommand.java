package org.fairpool.cli.check;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.document.DocumentKind;
import org.fairpool.reports.check.CheckReport;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks scenarios, contracts and retirees without running them. It goes on past a file that has faults. */
@AutoService(FairpoolCommand.class)
@Command(name = "check", description = "Lists all the faults of a scenario, contract or retiree, without running it.")
public final class CheckCommand extends FairpoolCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "YAML or JSON files.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "One of scenario, contract, retiree. Default: told from the file's keys.")
    @Nullable
    DocumentKind as;

    @Override
    protected Result run(Context context) {
        return CheckReport.of(files, as, context.catalog(), context.inputs());
    }
}
