package org.fairpool.papers.hieberlucas;

import org.fairpool.api.BadInputException;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.projection.EndlessPool;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.papers.pools.Followed;
import org.fairpool.papers.reproduce.Workbench;

/** One of the paper's scenario files, and its simulation. */
record Experiment(String name, Scenario scenario, PoolResult result) {
    static Experiment run(Workbench workbench, String name) {
        Scenario scenario = Scenario.read(
                workbench.read("papers/hieber-lucas-2022/" + name + ".yaml"), workbench.catalog(), workbench.inputs());
        return new Experiment(name, scenario, Race.of(scenario).run().first());
    }

    Group group(String id) {
        return scenario.population().groups().stream()
                .filter(group -> group.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(name + ".yaml", "the paper needs a group '" + id + "'; add it"));
    }

    EndlessPool endless(String id) {
        return EndlessPool.of(scenario, group(id));
    }

    /** A group's simulated income, per unit of the payoff that its balance buys. */
    Followed payoff(String id) {
        double premium = endless(id).price().orElseThrow().premium();
        return new Followed(result.group(id), YearResult::income, group(id).balance() / premium);
    }
}
