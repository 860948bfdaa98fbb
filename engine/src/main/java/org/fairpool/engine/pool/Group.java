package org.fairpool.engine.pool;

import java.util.Map;
import org.fairpool.api.Life;

/**
 * Identical members who join at the same time. Only Fairpool makes one, and it may gain components.
 *
 * @param id the name, unique among those who join at that time
 * @param reportAs the name under which results give the group, together with all others of that name and time
 * @param joined the time of joining, from 0
 * @param count the number of members
 * @param balance what each pays in
 * @param life each member at joining
 * @param terms what else was agreed or assumed of them
 * @param facts the user's own numeric columns
 */
public record Group(
        String id,
        String reportAs,
        int joined,
        int count,
        double balance,
        Life life,
        GroupTerms terms,
        Map<String, Double> facts) {}
