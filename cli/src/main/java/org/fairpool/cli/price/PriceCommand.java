package org.fairpool.cli.price;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Node;
import org.fairpool.reports.price.PriceResult;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Values a contract file. */
@AutoService(FairpoolCommand.class)
@Command(name = "price", description = "Values life insurance, beside the traditional product.")
public final class PriceCommand extends FairpoolCommand {
    @Parameters(paramLabel = "CONTRACT", description = "A YAML or JSON file, such as examples/term-insurance.yaml.")
    Path contract;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a value of the contract, such as age=50 or discounts.Gold=0.2. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY=VALUES",
            description = "Also price at other values of age, term, interest or loading, such as age=20..65, "
                    + "term=5..50:5 or term=10,20. Repeat it for every combination of several keys.")
    List<String> varied = new ArrayList<>();

    @Override
    protected Result run(Context context) {
        Node written = withSettings(Node.read(contract, context.inputs()), settings);
        return PriceResult.of(written, varied, context.catalog(), context.inputs());
    }
}
