package org.fairpool.reports.settle;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.engine.table.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A register, and what {@code settle} and {@code explain} are to make of it. Each method sets one thing and returns this
 * request; null leaves it unset.
 *
 * <pre>
 * RegisterRequest request = new RegisterRequest(Path.of("2026.csv")).scenario(Path.of("scheme.yaml")).poolReturn(0.04);
 * Result result = SettleResult.of(request, Catalog.builtIn(), new Inputs());
 * </pre>
 */
public final class RegisterRequest {
    record File(Path path, ReadOptions reading) {}

    final File register;
    final List<String> settings = new ArrayList<>();

    @Nullable
    String rules;

    @Nullable
    Path scenario;

    @Nullable
    File covariance;

    @Nullable
    File deaths;

    @Nullable
    LocalDate start;

    @Nullable
    String table;

    @Nullable
    String model;

    @Nullable
    Double reserve;

    @Nullable
    Double poolReturn;

    int decimals = 2;

    public RegisterRequest(Path register) {
        this(register, ReadOptions.NONE);
    }

    public RegisterRequest(Path register, ReadOptions reading) {
        this.register = new File(register, reading);
    }

    /** Rules as a scenario writes them, with commas between, in place of any scenario's. A settlement takes one. */
    public RegisterRequest rules(@Nullable String written) {
        rules = written;
        return this;
    }

    /** A {@code KEY=VALUE}: a key of the scenario, or a parameter for each rule that has it. {@code RULE.KEY} is for one. */
    public RegisterRequest setting(String assignment) {
        settings.add(assignment);
        return this;
    }

    /** The scenario whose model, rule, plan and interest make a whole year end. */
    public RegisterRequest scenario(@Nullable Path file) {
        scenario = file;
        return this;
    }

    /** The covariance of death rates, by class. */
    public RegisterRequest covariance(@Nullable Path file, ReadOptions reading) {
        covariance = file == null ? null : new File(file, reading);
        return this;
    }

    /** A table of the dead, by id. */
    public RegisterRequest deaths(@Nullable Path file, ReadOptions reading) {
        deaths = file == null ? null : new File(file, reading);
        return this;
    }

    /** The year's first day. */
    public RegisterRequest start(@Nullable LocalDate day) {
        start = day;
        return this;
    }

    /** Without a scenario, a life table that gives the death rates: its path, or {@code {path: ...}} with choices. */
    public RegisterRequest table(@Nullable String file) {
        table = file;
        return this;
    }

    /** Without a scenario, any model that does, as a scenario writes it. */
    public RegisterRequest model(@Nullable String written) {
        model = written;
        return this;
    }

    /** The rule's reserve, grown, before sharing. */
    public RegisterRequest reserve(@Nullable Double amount) {
        reserve = amount;
        return this;
    }

    /** Under a scenario, the return by which the balances are still to grow, as 0.03 for 3%. */
    public RegisterRequest poolReturn(@Nullable Double rate) {
        poolReturn = rate;
        return this;
    }

    /** The decimals of settled amounts; by default 2. */
    public RegisterRequest decimals(int count) {
        decimals = count;
        return this;
    }
}
