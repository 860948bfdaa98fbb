package org.fairpool.cli.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fairpool.api.Table;
import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class SettleCommandTest {
    private static final Path REGISTER = Cli.file("examples/register.csv");
    private static final Path COVARIANCE = Cli.file("examples/covariance.csv");

    @TempDir
    Path folder;

    private static Table reference() throws IOException {
        return Table.of("reference", Files.readString(Cli.file("reference/register-credits.csv")));
    }

    static Stream<String> rules() throws IOException {
        return reference().columns().stream().skip(1).map(Table.Column::header);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void givesTheReferenceCreditsToTheCent(String rule) throws IOException {
        JsonNode result = Cli.json("settle", REGISTER, "--rule", rule, "--covariance", COVARIANCE);

        Table reference = reference();
        BigDecimal sum = BigDecimal.ZERO;
        for (int row = 0; row < reference.rows(); row++) {
            JsonNode member = result.get("members").get(row);
            assertThat(member.get("id").asString())
                    .isEqualTo(reference.column("id").text(row));
            assertThat(member.get("credit").asDouble())
                    .isCloseTo(reference.column(rule).number(row), within(0.00999));
            sum = sum.add(member.get("credit").decimalValue());
        }
        assertThat(sum)
                .isEqualByComparingTo("720000")
                .isEqualByComparingTo(result.get("total").decimalValue());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void awkwardYearsAreAnswers(String rule) throws IOException {
        for (String rows : new String[] {"a,10,0.1,yes", "a,10,0.1,yes\nb,0,0.2,yes", "a,10,0,yes\nb,7,1,no"}) {
            Path register = Files.writeString(folder.resolve("r.csv"), "id,balance,q,died\n" + rows + "\nz,0,0,no");
            JsonNode result = Cli.json("settle", register, "--rule", rule);
            assertThat(result.findValues("credit").stream()
                            .mapToDouble(JsonNode::asDouble)
                            .sum())
                    .isCloseTo(10, within(1e-9));
        }
    }

    @Test
    void writesNextYearsRegisterButNeverOverItsInput() throws IOException {
        Path register = Files.writeString(
                folder.resolve("r.csv"),
                "Member;Town;Age;Balance;q (%);Died\n007;Ayr;70;100,50;2,5;no\nb;Ely;80;50,25;5;yes\n");
        Path out = folder.resolve("out");
        Cli.run("settle", register, "--rule", "alive-only", "--out", out).succeeded();

        Path next = out.resolve("next-register.csv");
        String expected = "Member,Town,Age,balance,q,Died\n007,Ayr,71,150.75,0.025,no\n";
        assertThat(next).hasContent(expected);
        assertThat(out.resolve("credits.csv")).content().contains("b,true,50.25,0.00,0.00");
        Cli.run("settle", next, "--rule", "none", "--out", out).refused("is an input of this run");
        assertThat(next).hasContent(expected);
        Cli.run("settle", next, "--rule", "none").succeeded();
    }

    @Test
    void nextYearsOtherNumbersKeepTheirValues() throws IOException {
        Path register = Files.writeString(
                folder.resolve("r.csv"), "id;balance;q;died;salary;share (%);code\n1.000;10,5;0,1;no;2.000;2,5;007\n");
        Cli.run("settle", register, "--rule", "none", "--out", folder.resolve("out"))
                .succeeded();

        assertThat(folder.resolve("out/next-register.csv")).content().contains("1.000,10.50,0.1,no,2000,2.5,007");
    }

    @Test
    void nextYearsRegisterAdvancesTheYearsInAStateAndKeepsItsIds() throws IOException {
        Path register = Files.writeString(
                folder.resolve("r.csv"),
                "id,age,yearsInState,balance,q,died\n-2+3,65,0,1000,0.01,no\nb,70,2,1000,0.02,no\nc,72,5,1000,0.03,yes\n");
        Cli.run("settle", register, "--rule", "none", "--out", folder.resolve("one"))
                .succeeded();
        Path next = folder.resolve("one/next-register.csv");
        assertThat(next).content().contains("\n'-2+3,66,1,", "\nb,71,3,");

        assertThat(Cli.json("settle", next, "--rule", "none", "--out", folder.resolve("two"))
                        .at("/members/0/id")
                        .asString())
                .isEqualTo("-2+3");
        assertThat(folder.resolve("two/next-register.csv")).content().contains("\n'-2+3,67,2,");
    }

    @Test
    void namesTheColumnsThatNothingReads() throws IOException {
        Path register = Files.writeString(
                folder.resolve("r.csv"),
                "id,balance,q,died,Fund Value,income,height\na,73800,0.01,no,62800,1,170\nb,235300,0.05,yes,186700,3,180\n");
        JsonNode result = Cli.json("settle", register, "--rule", "{id: linear, weight: income}");

        assertThat(result.get("warnings").toString()).contains("'balance'", "'Fund Value'");
        assertThat(result.get("notes").toString()).contains("'height'").doesNotContain("'income'");
        // The expected losses are 738 and 11,765, and a has a quarter of the surprise.
        assertThat(result.at("/members/0/credit").asDouble()).isEqualTo(738 + (235_300 - 12_503) / 4.0);
    }

    @Test
    void theEquitableRuleGivesItsReferenceCredits() throws IOException {
        Table reference = Table.of("reference", Files.readString(Cli.file("reference/equitable.csv")));
        JsonNode members = Cli.json("settle", REGISTER, "--rule", "equitable").get("members");

        for (int row = 0; row < reference.rows(); row++) {
            assertThat(members.get(row).get("credit").asDouble())
                    .isCloseTo(reference.column("credit").number(row), within(0.00999));
        }
    }

    @Test
    void aReserveTakesAndPaysWhatTheRuleDoesNotShare() throws IOException {
        Path register =
                Files.writeString(folder.resolve("r.csv"), "id,balance,q,died\na,1000,0.1,yes\nb,1000,0.1,no\n");
        // Half of the surprise of 800 is 400, of which 70 fit under the cap of 100.
        JsonNode good = Cli.json("settle", register, "--rule", "buffer", "--reserve", 30);
        assertThat(good.get("reserve").asDouble()).isEqualTo(100);
        assertThat(good.findValues("credit")).extracting(JsonNode::asDouble).containsExactly(465.0, 465.0);

        Files.writeString(register, "id,balance,q,died\na,1000,0.1,no\nb,1000,0.1,no\n");
        JsonNode bad = Cli.json("settle", register, "--rule", "buffer", "--reserve", 30.01);
        assertThat(bad.get("reserve").asDouble()).isZero();
        assertThat(bad.findValues("credit")).extracting(JsonNode::asDouble).containsExactlyInAnyOrder(15.0, 15.01);

        Cli.run("settle", register, "--rule", "proportional", "--reserve", 30).refused("--reserve", "keeps none");
        Cli.run("settle", register, "--rule", "buffer", "--reserve", -1).refused("--reserve", "negative");
    }

    @Test
    void setsARulesParameters() {
        // No amount reaches a unit, so all is remainder, which is shared proportionally.
        assertThat(Cli.json("settle", REGISTER, "--rule", "conditional-mean", "--set", "unit=1e6")
                        .get("members"))
                .isEqualTo(
                        Cli.json("settle", REGISTER, "--rule", "proportional").get("members"));
        Cli.run("settle", REGISTER, "--rule", "conditional-mean", "--set", "unit=0.01")
                .refused("declines", "too fine");
        Cli.run("settle", REGISTER, "--rule", "conditional-mean", "--set", "unti=1")
                .refused("'unit'");
    }

    @Test
    void refusesBadOptionsAndARegisterWithoutFates() throws IOException {
        Cli.run("settle", REGISTER).refused("--rule", "--scenario");
        Cli.run("settle", REGISTER, "--rule", "none,gsa").refused("one rule");
        Cli.run("settle", REGISTER, "--rule", "none", "--return", 0.03).refused("--return", "--scenario");
        Cli.run("settle", REGISTER, "--rule", "regresion").refused("--rule", "did you mean 'regression'");
        Cli.run("settle", REGISTER, "--rule", "none", "--decimals", -1).refused("--decimals", "0 to 12");
        Path register = Files.writeString(folder.resolve("r.csv"), "id,balance,q\na,1,0.1\n");
        Cli.run("settle", register, "--rule", "none").refused("no column 'died'");
    }
}
