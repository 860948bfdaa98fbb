package org.fairpool.reports.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairpool.api.Invariant;
import org.fairpool.api.Sex;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.reports.output.Csv;
import org.fairpool.reports.output.Json;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.fairpool.verification.Counterexample;
import org.fairpool.verification.Finding;
import org.fairpool.verification.Person;
import org.fairpool.verification.Pool;
import org.fairpool.verification.PoolYear;

/** Writes each counterexample as JSON, and as a register too where only death releases money. */
final class CounterexampleFiles {
    private static final int LONGEST_NAME = 80;
    private static final Pattern NEXT_ARGUMENT = Pattern.compile(", [^\\s,=]+=");
    private static final Set<String> OF_EXPECTATIONS =
            Set.of(Invariant.FAIR.id(), Invariant.FAIR_SYSTEMATIC.id(), Invariant.RISK_REDUCING.id());

    private final Result.Builder result;
    private final Replay replay;
    private final Set<String> stems = new HashSet<>();

    CounterexampleFiles(Result.Builder result, Replay replay) {
        this.result = result;
        this.replay = replay;
    }

    /** Adds the files, and returns the command that shows the fault in the register, if one is written. */
    Optional<String> add(Judged plugin, Finding finding, Counterexample found) {
        String stem = "counterexamples/" + stem(plugin.id(), finding.invariant());
        result.file(
                stem + ".json",
                out -> Json.write(
                        VerifyJson.counterexample(found, plugin.report().seed()), out));
        Optional<Pool> pool = found.pool().filter(members -> members.deathOnly() && plugin.kind() == PluginKind.RULE);
        if (pool.isEmpty()) {
            return Optional.empty();
        }
        result.file(stem + ".csv", Content.of(register(pool.get(), found.endStates())));
        boolean random = pool.get().randomRates();
        if (random) {
            result.file(
                    stem + ".covariance.csv", Content.of(covariance(pool.get().covariance())));
        }
        // A register has no place for the pool's year or returns.
        if (!pool.get().year().withReserve(0).equals(PoolYear.PLAIN)) {
            return Optional.empty();
        }
        // A bias is in the expected credits, which no one year's settlement shows.
        return replay.command(new Replay.Saved(
                found.endStates().isEmpty() && OF_EXPECTATIONS.contains(finding.invariant()) ? "explain" : "settle",
                stem + ".csv",
                Optional.of(stem + ".covariance.csv").filter(file -> random),
                plugin.id(),
                assignments(found.arguments()),
                pool.get().year().reserve()));
    }

    /** Splits {@code a=1, b={H=1, D=2}} at its outer commas, and writes each value as {@code --set} reads it. */
    static List<String> assignments(String arguments) {
        List<String> assignments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < arguments.length(); at++) {
            depth += "[{".indexOf(arguments.charAt(at)) >= 0 ? 1 : "]}".indexOf(arguments.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0
                    && NEXT_ARGUMENT
                            .matcher(arguments)
                            .region(at, arguments.length())
                            .lookingAt()) {
                assignments.add(arguments.substring(start, at));
                start = at + ", ".length();
            }
        }
        if (start < arguments.length()) {
            assignments.add(arguments.substring(start));
        }
        return assignments.stream()
                .map(one ->
                        one.matches("(?s)[^=]*=\\{.*") ? one.replace("=", ": ").replaceFirst(": ", "=") : one)
                .toList();
    }

    /** A name that is safe and unique on any file system, whatever the id. */
    private String stem(String id, String invariant) {
        String safe = id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]", "_");
        String plain = safe.substring(0, Math.min(safe.length(), LONGEST_NAME)) + "-" + invariant;
        String stem = plain;
        for (int copy = 2; !stems.add(stem); copy++) {
            stem = plain + "-" + copy;
        }
        return stem;
    }

    /** Where no one outcome is at fault, the first member whose death is in doubt dies, with those sure to. */
    private static String register(Pool pool, List<Integer> endStates) {
        List<String> header = new ArrayList<>(List.of("id", "balance", "q", "death_benefit", "died"));
        if (pool.randomRates()) {
            header.add("class");
        }
        pool.members()
                .get(0)
                .facts()
                .keySet()
                .forEach(name -> header.add('"' + Csv.asText(name).replace("\"", "\"\"") + '"'));
        StringBuilder text = new StringBuilder(String.join(",", header)).append('\n');
        int[] classes = pool.classes();
        boolean chosen = false;
        for (int index = 0; index < pool.size(); index++) {
            Person person = pool.members().get(index);
            boolean died = endStates.isEmpty()
                    ? person.q() == 1 || (!chosen && person.q() > 0)
                    : endStates.get(index) == pool.death();
            chosen |= died && person.q() < 1;
            List<String> cells = new ArrayList<>(List.of(
                    Integer.toString(index + 1),
                    plain(person.balance()),
                    plain(person.q()),
                    plain(person.balance() - person.lossOnDeath()),
                    died ? "yes" : "no"));
            if (pool.randomRates()) {
                cells.add(Integer.toString(classes[index]));
            }
            person.facts().forEach((name, value) -> cells.add(name.equals("sex") ? sex(value) : plain(value)));
            text.append(String.join(",", cells)).append('\n');
        }
        return text.toString();
    }

    private static String sex(double fact) {
        return (fact == 0 ? Sex.MALE : Sex.FEMALE).id();
    }

    private static String covariance(double[][] matrix) {
        StringBuilder text = new StringBuilder("class");
        IntStream.range(0, matrix.length).forEach(column -> text.append(',').append(column));
        for (int row = 0; row < matrix.length; row++) {
            text.append('\n').append(row);
            Arrays.stream(matrix[row]).forEach(value -> text.append(',').append(plain(value)));
        }
        return text.append('\n').toString();
    }

    /** Fifteen digits drop the noise of binary arithmetic from amounts that are round in decimals. */
    private static String plain(double value) {
        return new BigDecimal(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
