package org.fairpool.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.simulation.StandIns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    private static final String POOL = """
            start: 2030
            years: 2
            paths: 2
            interest: 0.03
            model: care
            rule: own
            plan: share
            members:
              - {id: a, age: 65, balance: 100}
            """;

    @TempDir
    Path folder;

    private final Inputs inputs = new Inputs();

    private Scenario read(String... settings) {
        Node document = Node.parse("pool.yaml", POOL, folder);
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            document = document.with(
                    parts[0],
                    Node.parse("pool.yaml", "{value: " + parts[1] + "}", folder).get("value"));
        }
        return Scenario.read(document, StandIns.catalog(), inputs);
    }

    /** Lines are parted by slashes. */
    private void write(String lines) throws IOException {
        Files.writeString(folder.resolve("data.csv"), lines.replace('/', '\n'));
    }

    private List<Group> members(String lines, String keys) throws IOException {
        write(lines);
        return read("members=[{file: data.csv" + keys + "}]").population().groups();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            intrest=0.03                             | did you mean 'interest'
            interest=3                               | at most 1
            years=1.9                                | not a whole number
            fee=.nan                                 | finite
            format=3                                 | too large
            rule=onw                                 | did you mean 'own'
            healthFactors={well: 1}                  | 'ill' is left out
            healthFactors=[{well: 1, ill: 1, il: 2}] | 'il'
            shocks=[{from: 2, to: 1, mortality: 1}]  | before it starts
            members.0.age=59                         | give an age from 60 to 72
            members.0.age=73                         | give an age from 60 to 72
            members.0.state=dead                     | not a living state
            members.0.count=2.5                      | not a whole number
            members.0.count=0                        | nobody joins
            members.0.joins=2                        | nobody joins
            members.0.joins={from: 1, to: 0}         | swap them
            members.0.deathBenefitShare=1.5          | from 0 to 1
            members.0.follows={1: wel}               | did you mean 'well'
            members.0.follows={2031: well}           | not a year of the pool
            members.0.withdrawals={1: 2}             | from 0 to 1
            members=[{id: a, age: 65, balance: 1, joins: 1, withdrawals: {1: 0.5}}]       | only from year 2
            members=[{id: a, age: 65, balance: 1}, {id: a, age: 66, balance: 1}]          | is already that of a group
            members=[{id: a, age: 65, balance: 1, count: 30000000, joins: {from: 0, to: 1}}] | limit of 50,000,000 members
            members=[7]                              | will not do
            """)
    void namesThePlaceAndTheCause(String setting, String cause) {
        assertThatThrownBy(() -> read(setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("pool.yaml, line", cause);
    }

    @Test
    void listsAllFaultsAtOnce() {
        BadInputException refusal = catchThrowableOfType(
                BadInputException.class, () -> read("fee=2", "plan=nope", "members.0.state=x", "members.0.age=5"));
        assertThat(refusal.faults()).hasSize(4);
    }

    @Test
    void aRangeOfJoiningTimesGivesAScaledGroupForEachWithinTheRun() {
        Scenario scenario =
                read("members.0.joins={from: 0, to: 5}", "members.0.count=3", "scale=10", "members.0.age=65.75");
        assertThat(scenario.population().groups())
                .extracting(
                        Group::joined,
                        Group::count,
                        group -> group.life().year(),
                        group -> group.life().age())
                .containsExactly(tuple(0, 30, 2030, 65), tuple(1, 30, 2031, 65));
        assertThat(inputs.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("left out"))
                .anyMatch(text -> text.contains("last birthday"));
    }

    @Test
    void rowsOverrideTheEntrysDefaultsAndOtherNumbersAreFacts() throws IOException {
        List<Group> groups = members(
                "Member ID,Age,Gender,Balance,Count,Return,Income,Town/x,61,F,10,,5%,7,Ely/y,62,M,,2,,8,Rye",
                ", balance: 99, count: 4, state: ill, reportBy: sex");
        assertThat(groups)
                .extracting(
                        Group::id,
                        Group::reportAs,
                        Group::balance,
                        Group::count,
                        group -> group.life().sex(),
                        Group::facts)
                .containsExactly(
                        tuple("x", "Gender female", 10.0, 4, Sex.FEMALE, Map.of("Income", 7.0)),
                        tuple("y", "Gender male", 99.0, 2, Sex.MALE, Map.of("Income", 8.0)));
        assertThat(groups.get(0).life().state()).isEqualTo(1);
        assertThat(groups.get(0).terms().fixedReturn()).hasValue(0.05);
        assertThat(groups.get(1).terms().fixedReturn()).isEmpty();
        assertThat(inputs.warnings()).isEmpty();
    }

    @Test
    void aDateOfBirthGivesTheAgeAtJoining() throws IOException {
        assertThat(members("born,balance,joins/1965-01-01,1,0/1965-01-02,1,0/1965-01-02,1,1", ""))
                .extracting(Group::id, group -> group.life().age())
                .containsExactly(tuple("row-1", 65), tuple("row-2", 64), tuple("row-3", 65));
    }

    @Test
    void warnsOfAMisspeltColumnAndOfABlankThatTakesADefault() throws IOException {
        members("id,age,balance,cuont,sex/x,61,10,5,", "");
        assertThat(inputs.warnings()).hasSize(2).anyMatch(text -> text.contains("'cuont' is not read as 'count'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            id,age/x,61                         | no column 'balance'
            id,age,balance/x,61,                | line 2
            id,age,balance/x,61,1/y,99,1        | line 3, column 'age': age 99 is outside
            id,age,balance/x,61,-1              | give a number from 0
            id,age,balance,count/x,61,1,1.5     | whole number
            id,age,balance/x,61,1/x,62,1        | line 3: the id 'x'
            id,age,balance,state/x,61,1,poorly  | not a living state
            """)
    void namesTheRowOfAFaultInAMemberFile(String lines, String cause) {
        assertThatThrownBy(() -> members(lines, "")).hasMessageContainingAll("data.csv", cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "path,year,return/1,1,0.01/2,2,0.04/1,2,0.02/2,1,0.03/2,3,9",
                "year,low,high/2029,0.3,0.3/2030,1%,3%/2031,2%,4%",
                "sim,year 1,year 2/a,0.01,0.02/b,0.03,0.04",
                "year,a,b,Remarks/1,0.01,0.03,checked/2,0.02,0.04,",
                "X2030,X2031/0.01,0.02/0.03,0.04"
            })
    void readsReturnsInEachLayout(String lines) throws IOException {
        write(lines);
        Returns returns = read("returns={file: data.csv}").returns();
        assertThat(List.of(
                        returns.draw(0, 1, null),
                        returns.draw(0, 2, null),
                        returns.draw(1, 1, null),
                        returns.draw(1, 2, null)))
                .containsExactly(0.01, 0.02, 0.03, 0.04);
        assertThat(returns.expected(1)).isEqualTo(0.02);
        assertThat(inputs.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,return/1,0.01               | no return for the pool's year 2
            year,return/1,0.01/1,0.02/2,0    | year 1 twice
            year,return/1,1.03/2,0.98        | growth factors
            year,return/1,-5/2,0             | below -1
            path,bonds/1,0.01                | is not a year
            """)
    void refusesReturnsThatCannotBeMeant(String lines, String cause) throws IOException {
        write(lines);
        assertThatThrownBy(() -> read("returns={file: data.csv}")).hasMessageContainingAll("data.csv", cause);
    }

    @Test
    void tooFewPathsOfReturnsAreUsedAgainWithAWarning() throws IOException {
        write("year,return/1,0.01/2,0.02");
        assertThat(read("returns={file: data.csv}").returns().draw(1, 2, null)).isEqualTo(0.02);
        assertThat(inputs.warnings()).singleElement().asString().contains("used over again");
    }
}
