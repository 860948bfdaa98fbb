package org.fairpool.papers.hieberlucas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.fairpool.api.Account;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.fairpool.cli.Cli;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.papers.Disturbed;
import org.fairpool.rules.plans.LifeCare;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class HieberLucasTest {
    @Test
    void everyIdentityHoldsButTheTwoThatAreWrongInPrint() {
        JsonNode json = Cli.json("reproduce", "hieber-lucas-2022");

        assertThat(json.get("checks")).hasSizeGreaterThan(100);
        assertThat(json.get("checks")
                        .valueStream()
                        .filter(check -> !check.get("status").asString().equals("matches")))
                .extracting(check -> check.get("source").asString() + " "
                        + check.get("status").asString())
                .containsOnly("(3.26) explained", "(A.1) explained");
        assertThat(json.get("notes").toString()).contains("made up");
    }

    /** The identities hold on any table, so it takes another payoff, a fee, or a faulty rule and plan to break them. */
    @Test
    void everyCheckCanFail(@TempDir Path examples) throws IOException {
        Disturbed copy = Disturbed.copy(examples, "hieber-lucas-2022")
                .edit("count: 5000", "count: 100")
                .edit("paths: 100", "paths: 10")
                .edit("rule: .*", "rule: leaky\nfee: 0.02")
                .edit("plan: smoothed", "plan: {id: hoarding, uplift: 1, growth: 0.05}")
                .edit("id: life-care", "id: hoarding, growth: 0.05");

        Disturbed.assertEachFailsOnce(new HieberLucas()
                .reproduce(copy.workbench(Catalog.builtIn().with(new Leaky(), new Hoarding(new LifeCare()))))
                .checks());
    }

    /** Hands nothing back. */
    private record Leaky() implements SharingRule {
        @Override
        public String id() {
            return "leaky";
        }

        @Override
        public Set<Invariant> claims() {
            return Set.of();
        }

        @Override
        public Allocation prepare(Exposure pool) {
            return (outcome, credits) -> Arrays.fill(credits, 0);
        }
    }

    /** Pays the dependent nine tenths of what is due, and the active half. */
    private record Hoarding(DecumulationPlan right) implements DecumulationPlan {
        @Override
        public String id() {
            return "hoarding";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return right.parameters();
        }

        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            Schedule schedule = right.schedule(arguments, entrant);
            return new Schedule() {
                @Override
                public double payment(Account survivor) {
                    return schedule.payment(survivor) * (survivor.state() == 0 ? 0.5 : 0.9);
                }

                @Override
                public OptionalDouble premium() {
                    return schedule.premium();
                }

                @Override
                public int slots() {
                    return schedule.slots();
                }
            };
        }
    }
}
