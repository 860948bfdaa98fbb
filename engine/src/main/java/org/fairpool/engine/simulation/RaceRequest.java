package org.fairpool.engine.simulation;

import com.google.common.base.Preconditions;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * A race as a command line asks for it: a scenario file, changes to it, and what to race. It is plain text, so another
 * machine can make the same race from it. Immutable.
 */
public final class RaceRequest implements Serializable {
    private static final long serialVersionUID = 1L;

    /** An option and its value, as written. */
    record Given(String option, String text) implements Serializable {}

    private final String file;
    private final List<Given> changes;
    private final List<Given> lists;
    private final @Nullable IncomeRisk risk;
    private final int mostWithYears;

    private RaceRequest(
            String file, List<Given> changes, List<Given> lists, @Nullable IncomeRisk risk, int mostWithYears) {
        this.file = file;
        this.changes = List.copyOf(changes);
        this.lists = List.copyOf(lists);
        this.risk = risk;
        this.mostWithYears = mostWithYears;
    }

    /** A lone simulation of a scenario. */
    public static RaceRequest simulation(Path file) {
        return new RaceRequest(file.toString(), List.of(), List.of(), null, Race.EVERY_GROUP);
    }

    /** A comparison on a scenario, of whatever is then {@link #racing raced}. */
    public static RaceRequest comparison(Path file, IncomeRisk risk) {
        return new RaceRequest(file.toString(), List.of(), List.of(), risk, Race.EVERY_GROUP);
    }

    /**
     * With a {@code KEY=VALUE} applied to the scenario; faults name the option. A parameter of the rule, plan or model,
     * such as {@code rule.unit}, applies to each raced one that has it. It may also be written {@code unit}, or after a plugin's id, as {@code conditional-mean.unit}. */
    public RaceRequest setting(String option, String assignment) {
        return new RaceRequest(file, plus(changes, new Given(option, assignment)), lists, risk, mostWithYears);
    }

    /**
     * Racing some plugins of a kind in place of the scenario's. Several kinds race in every combination.
     *
     * @param kind {@code rule}, {@code plan} or {@code model}
     * @param plugins ids, or {@code {id: ..., parameter: ...}}, with commas between
     */
    public RaceRequest racing(String kind, String plugins) {
        return new RaceRequest(file, changes, plus(lists, new Given(kind, plugins)), risk, mostWithYears);
    }

    /**
     * Keeping the yearly figures of only so many groups, the {@link RaceResult#featured featured} ones. In a pool of many
     * groups those figures take most of the memory. No figure changes.
     */
    public RaceRequest keepingYearsOf(int groups) {
        Preconditions.checkArgument(groups >= 0, "a number of groups cannot be %s", groups);
        return new RaceRequest(file, changes, lists, risk, groups);
    }

    /** How income is judged; empty for a lone simulation. */
    public Optional<IncomeRisk> risk() {
        return Optional.ofNullable(risk);
    }

    /** Whether the file or a setting gives a key of the scenario, rather than leaving it to its default. */
    public boolean states(String key, Catalog catalog, Inputs inputs) {
        return new Lineup(Node.read(Path.of(file), inputs), changes, lists, catalog, inputs).states(key);
    }

    private static List<Given> plus(List<Given> some, Given another) {
        List<Given> all = new ArrayList<>(some);
        all.add(another);
        return all;
    }

    /** Reads the files and prepares the race. */
    public Race prepare(Catalog catalog, Inputs inputs) {
        List<Contender> contenders =
                new Lineup(Node.read(Path.of(file), inputs), changes, lists, catalog, inputs).contenders();
        Race race = new Race(risk == null ? contenders.subList(0, 1) : contenders, risk, mostWithYears);
        race.advice().ifPresent(inputs::note);
        return race;
    }
}
