package org.fairpool.engine.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a source's lines are joined by " ~ ". */
@EnabledIfSystemProperty(
        named = "fairpool.interpreters",
        matches = "true",
        disabledReason = "needs Python with NumPy, and R; give -Dfairpool.interpreters=true, as .ci/languages does")
class ScriptRuleTest {
    private static final Exposure POOL = Exposure.of(
            Member.of(1000, Loss.onDeath(800, 0.25))
                    .with(Sex.FEMALE)
                    .with("age", 70)
                    .with("state", 1)
                    .with("yearsInPool", 3)
                    .with("net income", 40),
            Member.of(3000, 0.5)
                    .with(Sex.MALE)
                    .with("age", 90)
                    .with("state", 0)
                    .with("yearsInPool", 0)
                    .with("net income", 10));

    @TempDir
    Path folder;

    private Path write(String name, String source) throws IOException {
        return Files.writeString(folder.resolve(name), source.replace(" ~ ", "\n") + "\n");
    }

    private Catalog load(String name, String source) throws IOException {
        return Catalog.of().load(List.of(write(name, source)), new Inputs());
    }

    private static double[] credits(SharingRule rule, Exposure pool, int... dead) {
        double[] credits = new double[pool.distinct()];
        rule.prepare(pool).share(Outcome.ofDeaths(pool, dead), credits);
        return credits;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.py | parameters = {"of": ""} ~ def share(pool, outcome, of): ~  print(of) ~  return eval(of) + 0 * pool.q | .
            a.R  | parameters <- list(of = "") ~ share <- function(pool, outcome, of) { ~ system("echo hello") ~ eval(str2lang(of)) + 0 * pool$q } | $
            """)
    void seesThePoolAndTheOutcomeWhateverItPrints(String name, String source, String dot) throws IOException {
        Catalog catalog = load(name, source);
        Exposure pool = POOL.withReserve(12).inYear(4, 0.07, 0.03);
        String expected = """
                pool.balance 1000, pool.loss_on_death 800, pool.q 0.25, pool.expected_loss 200, pool.variance 120000, \
                pool.covariance_with_total 120000, pool.age 70, pool.female 1, pool.state 1, pool.years_in_pool 3, \
                pool.count 1, pool.size 2, pool.reserve 12, pool.year 4, pool.pool_return 0.07, \
                pool.expected_return 0.03, outcome.died 1, outcome.loss 800, outcome.total 3800, outcome.state 1""";
        for (String each : expected.split(", ", -1)) {
            String[] pair = each.split(" ", -1);
            SharingRule rule = catalog.rule("{id: a, of: " + pair[0].replace(".", dot) + "}");
            assertThat(credits(rule, pool, 0, 1)[0]).as(each).isEqualTo(Double.parseDouble(pair[1]));
        }
        assertThat(credits(catalog.rule("{id: a, of: 'pool[\"net income\"]'}"), pool))
                .containsExactly(40, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            e $(x)';_b.py | claims = ["symmetric"] ~ parameters = {"k": {"default": 2, "min": 0, "max": 3}, "v": [1, 2], "on": False} ~ def weights(pool, k, v, on): ~  w = pool.balance ~  w *= k * v[1] * on ~  return w + w.mean()
            e $(x)';_b.R  | claims <- "symmetric" ~ parameters <- list(k = list(default = 2, min = 0, max = 3), v = 1:2, on = FALSE) ~ weights <- function(pool, k, v, on) with(pool, k * v[2] * on * (balance + mean(balance)))
            """)
    void aLinearRuleTakesParametersAndSeesEveryMemberOfACount(String name, String source) throws IOException {
        Catalog catalog = load(name, source);
        SharingRule rule = catalog.rule("{id: \"e-$(x)';-b\", on: true}");
        assertThat(rule.claims()).contains(Invariant.SYMMETRIC, Invariant.FAIR);
        // The mean balance is 1500, so the weights are 2500 three times and 4500; 2100 is expected, and 3000 comes.
        Exposure counts = POOL.counted(3, 1);
        assertThat(credits(rule, counts, 1)).containsExactly(new double[] {387.5, 1837.5}, within(1e-9));
        assertThat(IntStream.range(0, 40).parallel().mapToObj(turn -> Arrays.toString(credits(rule, counts, 1))))
                .containsOnly(Arrays.toString(credits(rule, counts, 1)));
        assertThatThrownBy(() -> catalog.rule("{id: \"e-$(x)';-b\", k: 4}")).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.py | keeps_reserve = takes_counts = True ~ def share(pool, outcome): return pool.count ~ def objection(pool): return "trop petit, é" if pool.size < 2 else None
            a.R  | keeps_reserve <- takes_counts <- TRUE ~ share <- function(pool, outcome) pool$count ~ objection <- function(pool) if (pool$size < 2) "trop petit, é"
            """)
    void mayKeepAReserveTakeCountsAndObject(String name, String source) throws IOException {
        SharingRule rule = load(name, source).rule("a");
        assertThat(rule.keepsReserve() && rule.takesCounts()).isTrue();
        assertThat(credits(rule, POOL.counted(5, 7))).containsExactly(5, 7);
        assertThat(rule.objection(POOL)).isEmpty();
        assertThat(rule.objection(POOL.subset(0))).contains("trop petit, é");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.py | x = 1 ~ def weights(pool) ~  return 1                     | line 2: SyntaxError
            a.R  | x <- 1 ~ y <- 1 2                                         | line 2: syntax error
            a.py | x = 1 ~ import no_such_library                            | line 2: ModuleNotFoundError
            a.R  | x <- 1 ~ library(nosuchlibrary)                           | line 2: there is no package
            a.py | x = 1                                                     | a.py: there is no rule here
            a.R  | x <- 1 ~ claims <- "faier"                                | line 2: there is no invariant 'faier' to claim; did you mean 'fair'
            a.py | weights = lambda pool: 1 ~ parameters = {"p": 1}          | line 2: no function of the rule takes the parameter 'p'
            a.R  | weights <- function(pool) 1 ~ parameters <- list(p = NA)  | line 2: the parameter 'p' has no usable default
            a.py | weights = lambda pool: 1 ~ keeps_reserve = True           | line 2: a linear rule hands everything out
            """)
    void aFileThatWillNotDoIsRefusedWithItsLine(String name, String source, String fault) {
        assertThatThrownBy(() -> load(name, source))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.py | x = 1 / 0                 | line 3: ZeroDivisionError
            a.R  | x <- log("a")             | line 3: non-numeric argument
            a.py | x = pool.varience         | line 3: AttributeError: the pool has no 'varience'; did you mean pool.variance?
            a.R  | x <- pool$varience        | line 3: the pool has no 'varience'; did you mean pool$variance?
            a.py | x = pool["income"]        | line 3: the rule needs each member's 'income'
            a.R  | x <- pool$income          | line 3: the rule needs each member's 'income'
            a.py | x = x[1:]                 | line 4: share() returned 1 number(s) for 2 member(s)
            a.R  | x <- x[-1]                | line 4: share() returned 1 number(s) for 2 member(s)
            a.py | x[1] = float("nan")       | line 4: share() returned NaN for member 2
            a.R  | x[2] <- NA                | line 4: share() returned NaN for member 2
            a.py | raise SystemExit(0)       | line 3: it tried to exit
            a.R  | quit()                    | line 3: it tried to exit
            a.py | import os; os._exit(7)    | line 4: Python stopped while it ran share(): it ended with the code 7
            a.R  | base::quit("no", 7)       | line 4: R stopped while it ran share(): it ended with the code 7
            a.py | while True: x = x + 1     | line 3: share() did not finish in time
            a.R  | while (TRUE) x <- x + 1   | line 3: share() did not finish in time
            """)
    void aFaultNamesTheUsersLine(String name, String statement, String fault) throws IOException {
        String source = name.endsWith(".py")
                ? "def share(pool, outcome): ~  x = pool.q ~  " + statement + " ~  return x"
                : "share <- function(pool, outcome) { ~ x <- pool$q ~ " + statement + " ~ x ~ }";
        Path file = write(name, source);
        Duration patience = Duration.ofSeconds(statement.startsWith("while") ? 1 : 60);
        SharingRule rule = ScriptRule.load(Language.of(file).orElseThrow(), file, new Inputs(), patience);
        assertThatThrownBy(() -> PluginException.guard("a", "here", () -> credits(rule, POOL)))
                .hasMessageContaining(file + ", " + fault);
        assertThat(rule.objection(POOL).isPresent()).isEqualTo(fault.contains("time") || fault.contains("stopped"));
    }

    @Test
    void aFolderOfScriptsIsNotRun() throws IOException {
        write("analysis.py", "raise SystemExit");
        assertThatThrownBy(() -> Catalog.of().load(List.of(folder), new Inputs()))
                .hasMessageContaining("name the rule's file itself");
    }
}
