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
        Cli.run("settle", REGISTER, "--rule", "regresion").refused("--rule", "did you mean 'regression'");
        Cli.run("settle", REGISTER, "--rule", "none", "--decimals", -1).refused("--decimals", "0 to 12");
        Path register = Files.writeString(folder.resolve("r.csv"), "id,balance,q\na,1,0.1\n");
        Cli.run("settle", register, "--rule", "none").refused("no column 'died'");
    }
}
