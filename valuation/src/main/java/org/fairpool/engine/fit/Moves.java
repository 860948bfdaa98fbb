package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;

/** The moves that a continuous-time chain can make in an instant, and the states that they name, death last. */
final class Moves {
    private final List<String> states;
    private final int[] from;
    private final int[] to;
    private final boolean[][] reaches;

    /**
     * Reads moves such as {@code 1-2}, or {@code non-smoker->dead} where a state has a hyphen.
     *
     * @param order the states, or none to take them as they come
     */
    Moves(List<String> written, List<String> order) {
        List<List<String>> moves = new ArrayList<>();
        for (String text : written) {
            List<String> ends = Stream.of(text.split(text.contains(">") ? "-?>" : "-", -1))
                    .map(String::strip)
                    .toList();
            if (ends.size() != 2 || ends.contains("") || !Visits.areDistinct(ends) || moves.contains(ends)) {
                throw fault(Names.quote(text) + " will not do; give each move once, from one state to another, as in"
                        + " 1-2, or as in 'not-ill>dead' if a state has a hyphen");
            }
            moves.add(ends);
        }
        this.states = states(moves, order);
        this.from = moves.stream().mapToInt(ends -> states.indexOf(ends.get(0))).toArray();
        this.to = moves.stream().mapToInt(ends -> states.indexOf(ends.get(1))).toArray();
        this.reaches = new boolean[states.size()][states.size()];
        for (int state = 0; state < states.size(); state++) {
            reaches[state][state] = true;
            for (int round = 0; round < states.size(); round++) {
                for (int move = 0; move < from.length; move++) {
                    reaches[state][to[move]] |= reaches[state][from[move]];
                }
            }
            if (!reaches[state][states.size() - 1]) {
                throw fault("no moves lead from " + Names.quote(states.get(state)) + " to death; add one");
            }
        }
    }

    private static List<String> states(List<List<String>> moves, List<String> order) {
        if (moves.isEmpty()) {
            throw fault("none is given; list those that can happen in an instant, as in 1-2,2-1,1-3,2-3");
        }
        List<String> living = moves.stream().map(ends -> ends.get(0)).distinct().toList();
        List<String> absorbing = moves.stream()
                .map(ends -> ends.get(1))
                .distinct()
                .filter(state -> !living.contains(state))
                .toList();
        if (absorbing.size() != 1) {
            throw fault((absorbing.isEmpty() ? "every state can be left" : "no move leaves any of " + absorbing)
                    + "; exactly one state, death, must have no move out of it");
        }
        List<String> named = Stream.concat(living.stream(), absorbing.stream()).toList();
        if (!Visits.areDistinct(named)) {
            throw fault("the states " + named + " differ only in case; spell each in one way");
        }
        if (!order.isEmpty()
                && (order.size() != named.size()
                        || !order.containsAll(named)
                        || order.indexOf(absorbing.get(0)) != living.size())) {
            throw fault("they have the states " + named + ", not " + order + "; give the same in `states`, death last");
        }
        return order.isEmpty() ? named : List.copyOf(order);
    }

    private static BadInputException fault(String cause) {
        return new BadInputException("`moves`", cause);
    }

    List<String> states() {
        return states;
    }

    int size() {
        return from.length;
    }

    int from(int move) {
        return from[move];
    }

    int to(int move) {
        return to[move];
    }

    String name(int move) {
        return "the move from " + Names.quote(states.get(from[move])) + " to " + Names.quote(states.get(to[move]));
    }

    /** Whether any moves lead from one state to another. */
    boolean reaches(int start, int end) {
        return reaches[start][end];
    }
}
