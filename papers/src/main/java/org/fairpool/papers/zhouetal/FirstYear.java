package org.fairpool.papers.zhouetal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Exposure;
import org.fairpool.api.Life;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.api.SimulatedPath;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;

/** The founding members' first year, as rules see it. Each age is a risk class. */
final class FirstYear {
    private final Basis basis;
    private final double growth;
    private final List<Group> groups;
    private final List<Life> lives;

    FirstYear(Scenario scenario) {
        this.basis = scenario.population().basis();
        this.growth = 1 + scenario.interest().in(1);
        this.groups = scenario.population().groups().stream()
                .filter(group -> group.joined() == 0)
                .toList();
        this.lives = groups.stream().map(Group::life).distinct().toList();
    }

    Basis basis() {
        return basis;
    }

    List<Group> groups() {
        return groups;
    }

    Group group(String id) {
        return groups.stream()
                .filter(group -> group.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    int classOf(int age) {
        return lives.indexOf(group(Study.high(age)).life());
    }

    /** Each class's mean death rate. */
    double[] rates() {
        return lives.stream()
                .mapToDouble(life -> {
                    double[] row = new double[2];
                    basis.bestEstimate(life, row);
                    return row[1];
                })
                .toArray();
    }

    double[][] covariance() {
        ToDoubleBiFunction<Life, Life> between = basis.path(SimulatedPath.of(0, OptionalInt.empty(), new Random(0)))
                .get()
                .deathCovariance()
                .orElse((one, other) -> 0);
        return lives.stream()
                .map(one -> lives.stream()
                        .mapToDouble(other -> between.applyAsDouble(one, other))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The pool with every count multiplied. */
    Pool pool(int scale) {
        return pool(scale, rates(), covariance());
    }

    Pool pool(int scale, double[] rates, double[][] covariance) {
        List<Member> members = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (Group group : groups) {
            int riskClass = lives.indexOf(group.life());
            Member member =
                    Member.of(group.balance() * growth, rates[riskClass]).inClass(riskClass);
            members.addAll(Collections.nCopies(group.count() * scale, member));
            ids.addAll(Collections.nCopies(group.count() * scale, group.id()));
        }
        return new Pool(Exposure.of(members, covariance), ids);
    }

    /** An exposure, and the group of each of its members. */
    record Pool(Exposure exposure, List<String> groups) {
        /** The first member of a group. */
        int member(String group) {
            return groups.indexOf(group);
        }

        /** Each member's weight in the total. That of the alive-only rule is for a typical year. */
        double[] weights(SharingRule rule) {
            if (rule instanceof LinearRule linear) {
                return linear.slopes(exposure).orElseThrow();
            }
            Outcome outcome = typicalYear();
            double[] credits = new double[exposure.size()];
            rule.prepare(exposure).share(outcome, credits);
            return IntStream.range(0, credits.length)
                    .mapToDouble(member -> credits[member] / outcome.total())
                    .toArray();
        }

        /** A member dies whenever another whole death is due, but for the first of each group that is reported. */
        private Outcome typicalYear() {
            List<Integer> spared = Study.COHORTS.stream().map(this::member).toList();
            int[] endStates = new int[exposure.size()];
            double due = 0;
            for (int member = 0; member < endStates.length; member++) {
                due += exposure.deathProbability(member);
                if (due >= 0.5 && !spared.contains(member)) {
                    endStates[member] = 1;
                    due--;
                }
            }
            return Outcome.of(exposure, endStates);
        }
    }
}
