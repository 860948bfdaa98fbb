package org.fairpool.papers.zhouetal;

import com.google.auto.service.AutoService;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Paper;
import org.fairpool.papers.reproduce.Workbench;

/** Risk-sharing rules for mortality pooling products with stochastic and correlated mortality rates. */
@AutoService(Paper.class)
public final class ZhouEtAl implements Paper {
    @Override
    public String id() {
        return "zhou-et-al-2024";
    }

    @Override
    public String citation() {
        return "Zhou et al. (2024)";
    }

    @Override
    public Findings reproduce(Workbench workbench) {
        Study study = new Study(workbench);
        Findings findings = new Findings();
        FirstYear year = new FirstYear(study.scenario("pool"));
        findings.addNotes(year.basis().notes());
        WeightSigns.check(study, year, findings);
        PrintedInputs.check(year, findings);
        new Slopes(study, year).report(findings);
        new OpenPool(study).report(findings);
        return findings;
    }
}
