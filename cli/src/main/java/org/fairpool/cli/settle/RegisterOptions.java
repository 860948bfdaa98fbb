package org.fairpool.cli.settle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;
import org.fairpool.cli.Context;
import org.fairpool.cli.reading.ReadingOptions;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.settlement.CompletedRegister;
import org.fairpool.engine.settlement.Register;
import org.fairpool.engine.table.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A picocli mixin: a register, the covariance of its death rates, and the parameters of the rules put to it. */
public final class RegisterOptions {
    @Parameters(
            paramLabel = "REGISTER",
            description = "A table with id, balance, and q or an age; to settle, died or a date of death.")
    Path file;

    @Option(
            names = "--covariance",
            paramLabel = "FILE",
            order = 10,
            description = "The covariance of death rates: a row and a column for each class.")
    @Nullable
    Path covariance;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 11,
            description = "A parameter, for each rule that has it; RULE.KEY=VALUE is for one rule. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    YearOptions year;

    @Mixin
    ReadingOptions reading;

    /** Reads and checks the files. */
    public Register read(Context context) {
        return register(members(context), context);
    }

    /** As {@link #read}, with the dead listed in another file, or on another sheet of this one. */
    Register readWithDeaths(@Nullable Path deaths, @Nullable String sheet, Context context) {
        Table members = members(context);
        Table dead = Tables.read(deaths == null ? file : deaths, reading.forOtherFile(sheet), context.inputs());
        return register(CompletedRegister.withDeaths(members, dead, year.firstDay(), context.inputs()), context);
    }

    private Table members(Context context) {
        return year.complete(Tables.read(file, reading.options(), context.inputs()), context);
    }

    private Register register(Table members, Context context) {
        if (covariance != null) {
            return Register.of(members, Tables.read(covariance, reading.forOtherFile(), context.inputs()));
        }
        Register register = Register.of(members);
        if (members.find("class").isPresent()) {
            context.inputs().note("Without --covariance, death rates are taken as known, whatever the class.");
        }
        return register;
    }

    /** The rules that an option names, each with those values of {@code --set} that are for it. */
    public List<Configured<SharingRule>> rules(String option, List<String> ids, Context context) {
        Faults faults = new Faults();
        for (String assignment : assignments) {
            if (ids.size() > 1
                    && ids.stream()
                            .allMatch(id -> forRule(id, assignment, context).isEmpty())) {
                faults.add(new BadInputException(
                        "--set",
                        "none of these rules has the parameter in " + Names.quote(assignment)
                                + "; 'fairpool list' shows what they have"));
            }
        }
        List<Configured<SharingRule>> rules = new ArrayList<>();
        for (String id : ids) {
            faults.check(() -> {
                Node node = Node.of(option, id);
                for (String assignment : assignments) {
                    Optional<String> own = forRule(id, assignment, context);
                    // A lone rule gets every assignment, so that its own message can name the nearest key.
                    if (own.isPresent() || ids.size() == 1) {
                        node = node.set("--set", own.orElse(assignment));
                    }
                }
                rules.add(context.rules().rule(node, context.inputs()));
            });
        }
        faults.throwIfAny();
        return rules;
    }

    /** The assignment without its prefix, if it names the rule, any rule, or a parameter that the rule has. */
    private static Optional<String> forRule(String id, String assignment, Context context) {
        if (assignment.startsWith(id + ".")) {
            return Optional.of(assignment.substring(id.length() + 1));
        }
        String bare = assignment.replaceFirst("^rule\\.", "");
        String name = bare.replaceFirst("(?s)[.\\[=].*", "").strip();
        return context.rules()
                .find(id)
                .filter(rule -> rule.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(name)))
                .map(rule -> bare);
    }
}
