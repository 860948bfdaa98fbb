package org.fairpool.engine.simulation.lives;

import java.util.Arrays;
import java.util.Optional;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.engine.simulation.roster.Cells;
import org.fairpool.engine.simulation.roster.Cohort;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/** Each cohort's future at the start and the end of a path's year, by the latest best estimate. Made when first asked for. */
public final class Outlooks {
    private final Cells cells;
    private final Basis first;
    private final PluginCaller pricing;

    /** Whether an outlook depends on the stage: without a memory, one covers them all. */
    private final boolean byStage;

    /** By time, then as {@link #index} numbers them: those by the first best estimate, which serve every path. */
    private final @Nullable Outlook[] @Nullable [] unrevised;

    private @Nullable Outlook[] atStart;
    private @Nullable Outlook[] atEnd;
    private @Nullable Basis startBasis;
    private @Nullable Basis endBasis;
    private int year;
    private boolean askedInVain;

    Outlooks(Roster roster) {
        this.cells = roster.cells();
        this.first = roster.population().pricing();
        this.pricing = PluginCaller.pricing(roster.population());
        this.byStage = cells.ofOneLife().count() > cells.ofOneLife().living();
        this.unrevised = new Outlook[roster.years() + 1][];
        this.atStart = new Outlook
                [cells.cohorts().size() * (byStage ? cells.ofOneLife().count() : 1)];
        this.atEnd = new Outlook[atStart.length];
    }

    void beginPath() {
        endBasis = null;
        askedInVain = false;
    }

    void beginYear(int number, Optional<Basis> revised) {
        year = number;
        startBasis = endBasis;
        endBasis = revised.orElse(startBasis);
        if (endBasis != null) {
            @Nullable Outlook[] spare = atStart;
            atStart = atEnd;
            atEnd = spare;
            Arrays.fill(atEnd, null);
        }
    }

    /** Whether a plan has asked for an outlook on this path, though the model has revised nothing. */
    public boolean wereAskedInVain() {
        return askedInVain && endBasis == null;
    }

    /**
     * The outlook of one who is in a cell at a time, which is the start or the end of this year.
     *
     * @param joining the outlook with which they joined
     */
    public Outlook of(int cell, int time, Outlook joining) {
        Basis revised = time == year ? endBasis : startBasis;
        askedInVain |= revised == null;
        @Nullable Outlook[] known = revised == null ? unrevised[time] : time == year ? atEnd : atStart;
        if (known == null) {
            known = new Outlook[atEnd.length];
            unrevised[time] = known;
        }
        int index = index(cell);
        Outlook outlook = known[index];
        if (outlook == null) {
            outlook = make(cell, time, revised == null ? first : revised, joining);
            known[index] = outlook;
        }
        return outlook;
    }

    private int index(int cell) {
        int cohort = cells.profile(cell).cohort();
        return byStage
                ? cohort * cells.ofOneLife().count() + (cells.cohort(cell).couple() == null ? cells.stage(cell) : 0)
                : cohort;
    }

    private Outlook make(int cell, int time, Basis basis, Outlook joining) {
        Cohort cohort = cells.cohort(cell);
        Cohort.Couple couple = cohort.couple();
        Life now = cohort.stages().life(cohort.life().after(time), cells.stage(cell));
        return pricing.call(
                () -> joining.revised(couple == null ? basis : couple.basis().under(basis), now));
    }
}
