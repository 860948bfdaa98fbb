package org.fairpool.papers.zhoudhaene;

import com.google.auto.service.AutoService;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Paper;
import org.fairpool.papers.reproduce.Workbench;

/** Zhou and Dhaene (2024): a pool whose growth, credits and payments depend on health. */
@AutoService(Paper.class)
public final class ZhouDhaene implements Paper {
    @Override
    public String id() {
        return "zhou-dhaene-2024";
    }

    @Override
    public String citation() {
        return "Zhou and Dhaene (2024)";
    }

    @Override
    public Findings reproduce(Workbench workbench) {
        Findings findings = new Findings();
        Experiments experiments = new Experiments(workbench);
        PresentValues.check(experiments, findings);
        new ModelTables(experiments, findings).check();
        new Figures(findings).pools(experiments).states(experiments.basis());
        return findings.addNotes(experiments.basis().notes())
                .cannotCheck(
                        "Section 4.3, 7.54 years of life at 80 in D",
                        "its year, frailty and rounding of ages are not printed; 'fairpool model' gives the complete"
                                + " expectation for any year")
                .cannotCheck(
                        "Section 4.5, annuities 19.3386 and 10.5082",
                        "they come from one simulated path, which is not printed");
    }
}
