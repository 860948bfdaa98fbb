package org.fairpool.engine.settlement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairpool.api.Basis;
import org.fairpool.engine.input.LivingStates;
import org.fairpool.engine.pool.CoupleBasis;

/** A model's living states by the names that a register gives them. */
final class StateNames {
    /** How many living states there are. */
    final int living;

    private final List<String> states;
    private final LivingStates names;

    StateNames(Basis basis) {
        this.states = basis.states();
        this.living = states.size() - 1;
        this.names = LivingStates.of(basis);
    }

    /** Whether users know more than one living state. */
    boolean vary() {
        return names.statuses().stream().distinct().count() > 1;
    }

    String name(int state) {
        return states.get(state == MemberRow.DEAD ? living : state);
    }

    int[] meant(String name) {
        return names.meant(name);
    }

    int index(String name) {
        return names.index(name);
    }

    List<String> choices() {
        return names.names();
    }

    boolean isDeath(String name) {
        return name.equalsIgnoreCase(states.get(living))
                || List.of("dead", "died", "deceased").contains(name.toLowerCase(Locale.ROOT));
    }

    /** The name as one of {@link CoupleBasis#STATUSES}, unless the model has a state of that name. */
    Optional<String> ofCouple(String name) {
        return Optional.of(name.toLowerCase(Locale.ROOT))
                .filter(word -> CoupleBasis.STATUSES.contains(word) && meant(name).length == 0);
    }
}
