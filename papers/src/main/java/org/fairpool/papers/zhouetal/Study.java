package org.fairpool.papers.zhouetal;

import java.util.List;
import java.util.stream.Stream;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.papers.reproduce.Workbench;

/** The rules, members and scenarios that the paper studies. */
record Study(Workbench workbench) {
    static final String PROPORTIONAL = "proportional";
    static final String JOINT = "joint-expectation";
    static final String DETERMINISTIC = "regression-deterministic";
    static final String STOCHASTIC = "regression";
    static final String ALIVE_ONLY = "alive-only";
    static final List<String> RULES = List.of(PROPORTIONAL, JOINT, DETERMINISTIC, STOCHASTIC, ALIVE_ONLY);

    /** The ages for which results are printed. */
    static final List<Integer> AGES = List.of(60, 70, 80, 90, 100);

    /** The groups of those ages. */
    static final List<String> COHORTS =
            AGES.stream().flatMap(age -> Stream.of(high(age), low(age))).toList();

    static String high(int age) {
        return age + "-high";
    }

    static String low(int age) {
        return age + "-low";
    }

    SharingRule rule(String id) {
        return workbench.catalog().rule(Node.of("rule", id), workbench.inputs()).value();
    }

    Scenario scenario(String name) {
        return Scenario.read(
                workbench.file("papers/zhou-et-al-2024/" + name + ".yaml"), workbench.catalog(), workbench.inputs());
    }
}
