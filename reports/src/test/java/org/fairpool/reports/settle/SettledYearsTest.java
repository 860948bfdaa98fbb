package org.fairpool.reports.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Schedule;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.settlement.Scheme;
import org.fairpool.engine.settlement.Statement;
import org.fairpool.engine.settlement.YearEnd;
import org.fairpool.engine.settlement.YearFacts;
import org.fairpool.engine.settlement.YearStart;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.YearResult;
import org.fairpool.reports.output.Csv;

/** Years settled one after another, each from the last one's register, against one simulated path with the same fates. */
class SettledYearsTest {
    private static final int YEARS = 10;
    private static final double RETURN = 0.04;
    private static final Path EXAMPLES = Path.of(System.getProperty("fairpool.root"), "examples");
    private static final Catalog CATALOG = Catalog.builtIn().with(new Remembering());

    private static final String HEALTH =
            "model: {id: sherris-wei, frailty: false}\nhealthFactors: [{H: 1, M: 1.01, D: 1.2, MD: 1.3}, {H: 1, M: 1, D: 1.1, MD: 1.1}]\n";
    private static final String CARE = "model: {id: care-table, file: data/care-illustrative.csv}\n";
    private static final String TABLE = "model: {id: life-table, file: scheme/life-table.csv}\n";

    /** The model and plan, the states in which members join, and whether they may have spouses. */
    private record Design(String terms, List<String> states, boolean couples) {}

    private static final List<Design> DESIGNS = List.of(
            new Design(HEALTH + "plan: annuity", List.of("H", "M", "D"), false),
            new Design(HEALTH + "plan: {id: level, multiples: {D: 2, MD: 2}}", List.of("H", "D"), false),
            new Design(HEALTH + "plan: smoothed", List.of("H", "M"), false),
            new Design(HEALTH + "plan: remembering", List.of("H"), false),
            new Design(CARE + "plan: {id: life-care, uplift: 2}", List.of("active", "dependent"), false),
            new Design(CARE + "plan: {id: life-care, uplift: fair}", List.of("active", "dependent"), false),
            new Design(TABLE + "inflation: 0.02\nplan: {id: annuity, indexed: true}", List.of("alive"), true),
            new Design("model: lognormal\nplan: annuity", List.of("alive"), true),
            new Design(
                    "model: {id: life-table, file: scheme/life-table.csv, closingAge: 100}\npricing: lognormal\nplan: annuity",
                    List.of("alive"),
                    false));

    record Person(int age, boolean female, int balance, int kind) {}

    @Provide
    Arbitrary<List<Person>> pools() {
        return Combinators.combine(
                        Arbitraries.integers().between(65, 88),
                        Arbitraries.of(false, true),
                        Arbitraries.integers().between(50_000, 400_000),
                        Arbitraries.integers().between(0, 11))
                .as(Person::new)
                .list()
                .ofMinSize(12)
                .ofMaxSize(20);
    }

    @Provide
    Arbitrary<String> rules() {
        return Arbitraries.of(
                "proportional", "regression", "joint-expectation", "alive-only", "gsa", "buffer", "equitable");
    }

    @Property(tries = 3, seed = "1")
    void tenSettledYearsAreOneSimulatedPath(
            @ForAll("pools") List<Person> people,
            @ForAll("rules") String rule,
            @ForAll @IntRange(max = 1000) int seed) {
        for (Design design : DESIGNS) {
            String members = IntStream.range(0, people.size())
                    .mapToObj(i -> group(i, people.get(i), design))
                    .collect(Collectors.joining());
            Node document = Node.parse(
                    "scenario",
                    design.terms() + "\nrule: " + rule + "\nseed: " + seed + "\nyears: " + YEARS
                            + "\nstart: 2026\npaths: 1\nfee: 0.005\ninterest: [0.03, 0.02, 0.025]\nreturns: {mean: "
                            + RETURN + "}\nmembers:\n" + members,
                    EXAMPLES);
            PoolResult path = Race.of(Scenario.read(document, CATALOG, new Inputs()))
                    .run()
                    .first();
            String register =
                    "id,age,sex,state,yearsInState,balance,deathBenefitShare,moneyBack,spouseAge,spouseSex,spouseShare,end_state\n"
                            + IntStream.range(0, people.size())
                                    .mapToObj(i -> row(i, people.get(i), design))
                                    .collect(Collectors.joining());
            settle(register, Scheme.read(document, CATALOG, new Inputs()), path, seed % 2 == 0 ? 2 : 7);
        }
    }

    /** Each year's rounding moves a balance by under three last digits, and later years' growth and sharing enlarge that. */
    private static void settle(String first, Scheme scheme, PoolResult path, int decimals) {
        double rounding = 5 * YEARS * Math.pow(10, -decimals);
        String register = first;
        for (int year = 0; year < YEARS && register.lines().count() > 1; year++) {
            Table table = Table.of("year " + year, withFates(register, path, year));
            YearEnd end = YearEnd.of(
                    YearStart.of(table, scheme, new YearFacts(null, RETURN, null, null, decimals), new Inputs()));
            // A simulation's amounts are real, and a settlement's nominal.
            double prices = Math.pow(
                    1
                            + scheme.scenario()
                                    .inflation()
                                    .map(rate -> rate.expected(1))
                                    .orElse(0.0),
                    year + 1);
            for (Statement member : end.statements()) {
                YearResult simulated = path.group(member.id()).years().get(year);
                assertThat(member.died()).isEqualTo(simulated.alive() == 0);
                if (!member.died()) {
                    String place = member + " in year " + (year + 1) + " of "
                            + scheme.scenario().document().without("members");
                    assertThat(member.payment().doubleValue())
                            .as(place)
                            .isCloseTo(
                                    Objects.requireNonNull(simulated.income()).mean() * prices, within(rounding));
                    assertThat(member.closing().doubleValue())
                            .as(place)
                            .isCloseTo(
                                    Objects.requireNonNull(simulated.balance()).mean() * prices, within(rounding));
                }
            }
            StringWriter next = new StringWriter();
            Csv.write(NextRegister.of(end), next);
            register = next.toString();
        }
    }

    /** Fills in the column of end states, and nothing else. */
    private static String withFates(String register, PoolResult path, int year) {
        List<String> lines = register.lines().toList();
        int column = List.of(lines.get(0).split(",")).indexOf("end_state");
        StringBuilder filled = new StringBuilder(lines.get(0)).append('\n');
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            cells[column] = path.group(cells[0]).years().get(year).byState().keySet().stream()
                    .findFirst()
                    .orElse("dead");
            filled.append(String.join(",", cells)).append('\n');
        }
        return filled.toString();
    }

    private static String group(int number, Person person, Design design) {
        return "  - {id: m" + number + ", age: " + person.age() + ", sex: " + (person.female() ? "female" : "male")
                + ", state: " + state(person, design)
                + ", yearsInState: " + person.kind() % 3 + ", balance: " + person.balance() + ", deathBenefitShare: "
                + benefitShare(person)
                + ", moneyBack: " + moneyBack(person, design)
                + (isCouple(person, design) ? ", spouse: {age: " + (person.age() - 3) + ", sex: f, share: 0.6}" : "")
                + "}\n";
    }

    private static String row(int number, Person person, Design design) {
        return "m" + number + "," + person.age() + "," + (person.female() ? "female" : "male") + ","
                + state(person, design)
                + "," + person.kind() % 3 + ","
                + person.balance() + "," + benefitShare(person) + "," + moneyBack(person, design) + ","
                + (isCouple(person, design) ? (person.age() - 3) + ",female,0.6" : ",,") + ",\n";
    }

    private static String state(Person person, Design design) {
        return design.states().get(person.kind() % design.states().size());
    }

    private static double benefitShare(Person person) {
        return person.kind() == 5 ? 0.2 : 0;
    }

    private static boolean moneyBack(Person person, Design design) {
        return design.couples() && person.kind() % 3 == 1;
    }

    private static boolean isCouple(Person person, Design design) {
        return design.couples() && person.kind() % 2 == 0;
    }

    /** Pays by the highest balance so far and by the last payment, which only the register can carry. */
    private static final class Remembering implements DecumulationPlan {
        @Override
        public String id() {
            return "remembering";
        }

        @Override
        public String description() {
            return "A plan with a memory";
        }

        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            return new Schedule() {
                @Override
                public double payment(Account survivor) {
                    survivor.remember(0, Math.max(survivor.recall(0), survivor.balance()));
                    return 0.04 * survivor.recall(0) + 0.5 * survivor.lastPayment();
                }

                @Override
                public int slots() {
                    return 1;
                }
            };
        }
    }
}
