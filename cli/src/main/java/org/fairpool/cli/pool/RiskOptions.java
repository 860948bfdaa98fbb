package org.fairpool.cli.pool;

import org.fairpool.engine.simulation.IncomeRisk;
import picocli.CommandLine.Option;

/** The options that say how a member feels about an uneven income. */
final class RiskOptions {
    @Option(
            names = "--risk-aversion",
            paramLabel = "GAMMA",
            order = 6,
            description =
                    "Relative risk aversion, for the equivalent annuity and the certainty equivalent. Default: ${DEFAULT-VALUE}.")
    double riskAversion = IncomeRisk.USUAL.riskAversion();

    @Option(
            names = "--income-floor",
            paramLabel = "SHARE",
            order = 7,
            description =
                    "The least income that they count, as a share of the annuity or the first payment. Default: ${DEFAULT-VALUE}.")
    double incomeFloor = IncomeRisk.USUAL.incomeFloor();

    @Option(
            names = "--cut",
            paramLabel = "SHARE",
            order = 8,
            description = "The fall in income that counts as a cut. Default: ${DEFAULT-VALUE}.")
    double cut = IncomeRisk.USUAL.cut();

    IncomeRisk risk() {
        return new IncomeRisk(riskAversion, incomeFloor, cut);
    }
}
