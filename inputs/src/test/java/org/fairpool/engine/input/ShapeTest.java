package org.fairpool.engine.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTest {
    private static final ObjectShape GROUP = Shape.object()
            .required("id", Shape.text(), "Name")
            .required("age", Shape.integer().range(0, 120), "Age")
            .withDefault("sex", Shape.choice("male", "female"), "male", "Sex")
            .optional("withdrawals", Shape.byYear(Shape.probability()), "Shares");

    static final Shape POOL = Shape.object()
            .required("interest", Shape.number().above(-1), "Rate")
            .withDefault("fee", Shape.number().atLeast(0).below(1), 0, "Fee")
            .optional("open", Shape.flag(), "Whether open")
            .optional("rule", Shape.plugin("rule"), "Rule")
            .optional("factors", Shape.byName(Shape.number()), "Factors")
            .required(
                    "members",
                    Shape.nonEmptyList(Shape.either(GROUP, GROUP.allOptional().required("file", Shape.path(), "File"))),
                    "Groups");

    private static List<String> faults(String text) {
        Faults faults = new Faults();
        POOL.check(Node.parse("p.yaml", text), faults);
        return faults.list();
    }

    @Test
    void defaultsAreFilledInAndWordsGetTheirTypes() {
        Node node = Node.parse(
                "p.yaml", "members: [{id: 60, age: 6e1}, {file: m, sex: Female}]\nopen: yes\nfee:\ninterest: .03");

        assertThat(POOL.check(node).toString().replace('"', '\''))
                .isEqualTo("{'interest':0.03,'fee':0,'open':true,"
                        + "'members':[{'id':'60','age':60,'sex':'male'},{'sex':'female','file':'m'}]}");
    }

    @Test
    void allFaultsComeAtOnceAndAMisspeltKeyIsOneFault() {
        assertThat(faults("""
                        intrest: 0.03
                        fee: 1
                        members:
                          - {id: a, age: 60.5, sex: femal}
                          - {id: b, withdrawals: {1: 1.2, x: 0}}
                        """))
                .containsExactly(
                        "p.yaml, line 1, intrest: the key 'intrest' is not known; did you mean 'interest'? "
                                + "Use one of interest, fee, open, rule, factors, members",
                        "p.yaml, line 2, fee: '1' is too large; give a number of at least 0 and below 1",
                        "p.yaml, line 4, members[0].age: '60.5' is not a whole number; give one, such as 60",
                        "p.yaml, line 4, members[0].sex: 'femal' is not known; did you mean 'female'? "
                                + "Use one of male, female",
                        "p.yaml, line 5, members[1].withdrawals.1: '1.2' is too large; give a number from 0 to 1",
                        "p.yaml, line 5, members[1].withdrawals.x: the key 'x' is not a year; give a whole number",
                        "p.yaml, line 5, members[1]: 'age' is missing (Age); give a whole number from 0 to 120");
    }

    @Test
    void aReaderThatGoesOnMeetsNoFaultTwice() {
        Faults faults = new Faults();
        Node checked = POOL.check(Node.parse("p.yaml", "fee: 2\nopen: true"), faults);
        List<String> before = faults.list();

        assertThat(faults.attempt(() -> checked.get("fee").number())).isEmpty();
        assertThat(faults.attempt(() -> checked.get("members").list())).isEmpty();
        assertThat(faults.attempt(() -> checked.get("open").flag())).contains(true);
        assertThat(faults.list()).hasSize(3).isEqualTo(before);
    }

    @Test
    void aCommaInANumberBetweenBracesIsNeverACutNumber() {
        assertThat(faults("interest: 0\nfactors: {H: 1,4}\nmembers: [{id: a, age: 60,5}]"))
                .hasSize(2)
                .allMatch(fault -> fault.contains("write numbers without commas"));
    }

    @Test
    void theListOfFaultsEnds() {
        assertThat(faults("interest: 0\nmembers: [" + "{id: a, age: x}, ".repeat(500) + "]"))
                .hasSize(Limits.FAULTS + 1)
                .endsWith("There are more faults than these 100.");
    }

    @Test
    void aNumberOutOfRangeIsNotTakenForAPath() {
        Faults faults = new Faults();
        Shape.either(Shape.path(), Shape.probability()).check(Node.argument("--x", "2"), faults);

        assertThat(faults.list()).containsExactly("--x: '2' is too large; give a number from 0 to 1");
    }

    @ParameterizedTest
    @CsvSource({
        "health_factors, healthFactors",
        "Years, years",
        "yaers, years",
        "interestRate, interest",
        "seeds, seed",
        "colour,",
        "x,"
    })
    void theNearestNameIsSuggestedOnlyWhenClose(String written, String meant) {
        List<String> known = List.of("years", "seed", "interest", "healthFactors", "q");

        assertThat(Names.nearest(written, known).orElse(null)).isEqualTo(meant);
    }
}
