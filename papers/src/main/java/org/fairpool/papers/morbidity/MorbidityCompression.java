package org.fairpool.papers.morbidity;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.lifecycle.Retiree;
import org.fairpool.engine.lifecycle.RetireeFile;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;
import org.fairpool.papers.reproduce.Paper;
import org.fairpool.papers.reproduce.Workbench;

/** "Compressing or Expansion of Morbidity? The Demand for Annuity and Long-term Care Insurance". */
@AutoService(Paper.class)
public final class MorbidityCompression implements Paper {
    private static final String TABLE_1 = "Table 1 (a calibration)";
    private static final int TABLE_AGE = 65;
    private static final double HALF_A_DIGIT = 0.005;

    private record Printed(Sex sex, int cohort, String good, String poor, String total, String ratio) {}

    private static final List<Printed> PRINTED = List.of(
            new Printed(Sex.FEMALE, 1, "18.36", "3.21", "21.57", "14.87%"),
            new Printed(Sex.FEMALE, 2, "17.99", "3.09", "21.08", "14.65%"),
            new Printed(Sex.FEMALE, 3, "18.68", "3.01", "21.69", "13.88%"),
            new Printed(Sex.FEMALE, 4, "17.39", "2.84", "20.23", "14.04%"),
            new Printed(Sex.MALE, 1, "14.22", "1.92", "16.14", "11.90%"),
            new Printed(Sex.MALE, 2, "16.48", "1.94", "18.42", "10.53%"),
            new Printed(Sex.MALE, 3, "18.07", "1.98", "20.05", "9.89%"),
            new Printed(Sex.MALE, 4, "17.67", "1.97", "19.64", "10.01%"));

    @Override
    public String id() {
        return "morbidity-compression";
    }

    @Override
    public String citation() {
        return "Compressing or Expansion of Morbidity?";
    }

    @Override
    public Findings reproduce(Workbench workbench) {
        Node file = workbench.read("papers/morbidity-compression/retiree.yaml");
        List<Retiree> cohorts = List.of(1, 2, 3, 4).stream()
                .map(cohort -> file.without("population").with("model.cohort", Node.of("cohort", cohort)))
                .map(node -> RetireeFile.read(node, workbench.catalog(), workbench.inputs())
                        .retiree())
                .toList();
        Findings findings = new Findings();
        PRINTED.forEach(printed -> checkColumn(printed, cohorts.get(printed.cohort() - 1), findings));
        Retiree retiree = cohorts.get(0);
        findings.check(Check.input(
                        "Table 2",
                        "discount factor 1/1.02",
                        "0.98",
                        1 / (1 + retiree.market().riskFree()))
                .heldTo("the retiree's file", retiree.preferences().discount(), Margin.absolute(HALF_A_DIGIT)));
        List<RetireeFile.Kind> population =
                RetireeFile.read(file, workbench.catalog(), workbench.inputs()).population();
        if (population.isEmpty()) {
            findings.cannotCheck("Section 4.1, the starting states", "the retiree's file has no 'population'");
        } else {
            findings.check(startingShare("men", "0.9566", 0.0534, healthy(population, Sex.MALE)))
                    .check(startingShare("women", "0.9425", 0.0575, healthy(population, Sex.FEMALE)));
        }
        findings.addNotes(List.of("hrs-cohort is calibrated to Table 1's years in good and poor health, so their"
                + " matching shows that the calibration works, not that the paper's estimates are right."));
        new Counterparts(cohorts).addTo(findings);
        return findings;
    }

    private static void checkColumn(Printed printed, Retiree retiree, Findings findings) {
        Map<String, Double> years = HealthProjection.of(retiree.basis(), Life.of(TABLE_AGE, printed.sex(), 0))
                .lifeExpectancy(0);
        double good = years.getOrDefault("good", Double.NaN);
        double poor = years.getOrDefault("poor", Double.NaN);
        double total = good + poor;
        String column = printed.sex().id() + ", cohort " + printed.cohort() + ", ";
        findings.check(Check.input(TABLE_1, column + "years in good health", printed.good(), good))
                .check(Check.input(TABLE_1, column + "years in poor health", printed.poor(), poor))
                .check(Check.input(TABLE_1, column + "total years", printed.total(), total))
                .check(Check.input(TABLE_1, column + "share in poor health", printed.ratio(), poor / total)
                        .orRecomputed(
                                "the rounded years stand in for the paper's unrounded ones, and half a last digit in"
                                        + " each moves their ratio by up to 0.005 over the total",
                                poor / total,
                                Margin.absolute(HALF_A_DIGIT / total)));
    }

    private static double healthy(List<RetireeFile.Kind> population, Sex sex) {
        double healthy = 0;
        double all = 0;
        for (RetireeFile.Kind kind : population) {
            Life life = kind.retiree().life();
            all += life.sex() == sex ? kind.share() : 0;
            healthy += life.sex() == sex && life.state() == 0 ? kind.share() : 0;
        }
        return healthy / all;
    }

    private static Check startingShare(String who, String good, double poor, double computed) {
        return Check.input("Section 4.1", "share of " + who + " in good health at 65", good, computed)
                .orRuledOut(
                        "the printed shares in good and poor health sum to 1.01; we keep the second, though either may be the misprint",
                        Double.parseDouble(good) + poor - 1,
                        computed + poor - 1,
                        1e-4);
    }
}
