package org.fairpool.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.rules.Pools.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every built-in rule against the values computed independently in NumPy. */
class ReferenceRegisterTest {
    static Stream<Named<SharingRule>> rules() {
        return ServiceLoader.load(SharingRule.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(rule -> rule.getClass().getName().startsWith("org.fairpool.rules."))
                .filter(rule -> rule.parameters().stream().noneMatch(Parameter::required))
                .map(rule -> Named.of(rule.id(), rule));
    }

    static Stream<Named<SharingRule>> withoutReserve() {
        return rules().filter(rule -> !rule.getPayload().keepsReserve());
    }

    static Stream<Named<SharingRule>> withReferenceInvariants() {
        return withoutReserve().filter(rule -> !rule.getName().equals("equitable"));
    }

    @ParameterizedTest
    @MethodSource("withoutReserve")
    void givesTheReferenceCredits(SharingRule rule) throws IOException {
        Table register = read("examples/register.csv");
        Table matrix = read("examples/covariance.csv");
        double[][] covariance = new double[matrix.rows()][];
        Arrays.setAll(
                covariance,
                row -> matrix.columns().stream()
                        .skip(1)
                        .mapToDouble(column -> column.number(row))
                        .toArray());
        List<Member> members = new ArrayList<>();
        for (int row = 0; row < register.rows(); row++) {
            double balance = register.column("balance").number(row);
            double atRisk = balance - register.column("death_benefit").number(row);
            members.add(
                    Member.of(balance, Loss.onDeath(atRisk, register.column("q").number(row)))
                            .inClass(register.column("class").integer(row) / 10 - 6));
        }
        Exposure pool = Exposure.of(members, covariance);
        int[] dead = IntStream.range(0, pool.size())
                .filter(register.column("died")::flag)
                .toArray();
        double[] credits = new double[pool.size() + 1];
        Arrays.fill(credits, -7);

        rule.prepare(pool).share(Outcome.ofDeaths(pool, dead), credits);

        Table.Column expected = rule.id().equals("equitable")
                ? read("reference/equitable.csv").column("credit")
                : read("reference/register-credits.csv").column(rule.id());
        for (int member = 0; member < pool.size(); member++) {
            assertThat(credits[member]).isCloseTo(expected.number(member), within(1e-6));
        }
        assertThat(credits[pool.size()]).as("past the last member").isEqualTo(-7);
    }

    @ParameterizedTest
    @MethodSource("withReferenceInvariants")
    void claimsWhatBruteForceFinds(SharingRule rule) throws IOException {
        Table found = read("reference/invariants.csv");
        int row = IntStream.range(0, found.rows())
                .filter(each -> found.column("rule").text(each).equals(rule.id()))
                .findFirst()
                .orElseThrow();
        List<Invariant> holding = Arrays.stream(Invariant.values())
                .filter(invariant -> found.find(invariant.id())
                        .map(column -> column.text(row).equals("holds"))
                        .orElse(invariant != Invariant.SOUND && invariant != Invariant.SOLVENT))
                .toList();

        assertThat(rule.claims()).containsExactlyInAnyOrderElementsOf(holding);
        assertThat(rule.description()).isNotBlank();
    }
}
