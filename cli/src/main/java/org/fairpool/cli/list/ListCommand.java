package org.fairpool.cli.list;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.reports.list.PluginList;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the installed plugins and their parameters. */
@AutoService(FairpoolCommand.class)
@Command(name = "list", description = "Lists the installed models, rules and plans, with their parameters.")
public final class ListCommand extends FairpoolCommand {
    @Parameters(paramLabel = "WHICH", description = "Plugins' ids, or models, rules or plans. Default: all.")
    List<String> wanted = new ArrayList<>();

    @Override
    protected Result run(Context context) {
        return PluginList.of(context.catalog(), wanted);
    }
}
