package org.fairpool.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.StandIns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealSchemeKeysTest {
    private static final String SPOUSES =
            "age,sex,balance,Spouse's DOB,Partner gender,Spouse's pension %,Money back,Death benefit"
                    + "/65,M,10,1967-06-01,F,60,yes,/66,F,10,,,,no,3/67,F,10,-,-,0,no,0";
    private static final String MARKET =
            "path,year,equity,bonds,cpi/1,1,0.10,0.02,0.01/1,2,-0.1,0.04,0.03/2,1,0.2,0,0.03/2,2,0,0,0.05";

    @TempDir
    Path folder;

    private final Inputs inputs = new Inputs();

    /** The file's lines are parted by slashes. */
    private Scenario read(String keys, String lines) throws IOException {
        Files.writeString(folder.resolve("data.csv"), lines.replace('/', '\n'));
        Node document = Node.parse(
                "pool.yaml",
                "{start: 2030, years: 2, paths: 2, interest: 0.03, model: forgetful, rule: own, plan: joint,"
                        + " members: [{id: a, age: 65, balance: 100}]}",
                folder);
        for (Map.Entry<String, Node> key :
                Node.parse("pool.yaml", "{" + keys + "}", folder).entries().entrySet()) {
            document = document.with(key.getKey(), key.getValue());
        }
        return Scenario.read(document, StandIns.catalog(), inputs);
    }

    private List<GroupTerms> terms(String keys, String lines) throws IOException {
        return read(keys, lines).population().groups().stream()
                .map(Group::terms)
                .toList();
    }

    @Test
    void spousesAndBenefitsAreReadAsAdministratorsWriteThem() throws IOException {
        List<GroupTerms> terms = terms("format: 2, members: [{file: data.csv}]", SPOUSES);
        assertThat(terms)
                .extracting(GroupTerms::spouse)
                .containsExactly(Optional.of(new Spouse(62, Sex.FEMALE, 0, 0.6)), Optional.empty(), Optional.empty());
        assertThat(terms).extracting(GroupTerms::moneyBack).containsExactly(true, false, false);
        assertThat(terms).extracting(GroupTerms::deathBenefit).containsExactly(0.0, 3.0, 0.0);
        assertThat(inputs.warnings()).isEmpty();
    }

    @Test
    void aScenarioOfTheFirstFormatReadsOnlyThoseThatItNames() throws IOException {
        List<GroupTerms> terms =
                terms("members: [{file: {path: data.csv, columns: {deathBenefit: Death benefit}}}]", SPOUSES);
        assertThat(terms).allMatch(each -> each.spouse().isEmpty() && !each.moneyBack());
        assertThat(terms.get(1).deathBenefit()).isEqualTo(3);
        assertThat(inputs.warnings())
                .hasSize(4)
                .allMatch(warning -> warning.contains("is not read") && warning.contains("format: 2"));
    }

    @Test
    void aShareBesideTheFileServesTheRowsThatHaveASpouse() throws IOException {
        assertThat(terms(
                        "format: 2, members: [{file: data.csv, spouse: {share: 0.5}}]",
                        "age,balance,spouse_age/65,1,63/66,1,"))
                .extracting(GroupTerms::spouse)
                .containsExactly(Optional.of(new Spouse(63, Sex.FEMALE, 0, 0.5)), Optional.empty());
        assertThat(inputs.warnings()).singleElement().asString().contains("other sex");
    }

    @Test
    void aMixIsRebalancedEachYearAndInflationMayBeAColumn() throws IOException {
        Scenario scenario = read("returns: {file: data.csv, mix: {equity: 0.6, bonds: 0.4}}, inflation: cpi", MARKET);
        assertThat(scenario.returns().draw(0, 2, null)).isCloseTo(-0.044, within(1e-15));
        assertThat(scenario.returns().expected(1)).isCloseTo(0.094, within(1e-15));
        assertThat(scenario.inflation().orElseThrow().draw(1, 2, null)).isEqualTo(0.05);
        assertThat(scenario.inflation().orElseThrow().expected(30)).isCloseTo(0.04, within(1e-15));
    }

    @Test
    void aColumnIsUnusedOnlyIfNoRuleReadsIt() throws IOException {
        Scenario scenario = read(
                "members: [{file: data.csv}, {id: b, age: 61, balance: 1, facts: {salary: 9}}]",
                "age,balance,salary,shoe/65,1,30,44");
        Set<Double> seen = ConcurrentHashMap.newKeySet();
        Race.of(scenario.withRule(StandIns.linear("curious", pool -> member -> {
                    seen.add(pool.fact("salary", member));
                    return 1;
                })))
                .run();
        assertThat(seen).containsOnly(30.0, 9.0);
        assertThat(inputs.notes()).singleElement().asString().contains("'shoe'").doesNotContain("salary");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        format: 2, members: [{file: data.csv}]                       | age,balance,spouse age,spouse share/65,1,,0.5  | line 2: there is a spouse with no age
        format: 2, members: [{file: data.csv}]                       | age,balance,spouse age,spouse share/65,1,62,50 | not a share of the income
        format: 2, members: [{file: data.csv}]                       | age,balance,spouse age/65,1,62                 | no share
        members.0.spouse: {share: 0.5}                               | x | 'age' is missing
        members.0.spouse: {age: 62, share: 1.5}                      | x | from 0 to 1
        members.0.spouse: {age: 30, share: 1}                        | x | the spouse's age 30 is outside
        model: care, members.0.spouse: {age: 62, share: 1}           | x | the model 'care': it cannot take a couple
        members.0.follows: {}, members.0.spouse: {age: 62, share: 1} | x | cannot go with a spouse
        pricing: flat                                                | x | price with a model that has the same
        inflation: cpi                                               | x | no returns file
        returns: {file: data.csv, mix: {a: 0.5}}                     | year,a/1,0/2,0 | sum to 0.5
        returns: {file: data.csv, mix: {equty: 1}}                   | year,equity/1,0/2,0 | did you mean 'equity'
        """)
    void namesTheCause(String keys, String lines, String cause) {
        assertThatThrownBy(() -> read(keys, lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
