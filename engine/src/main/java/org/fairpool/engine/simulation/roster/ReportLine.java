package org.fairpool.engine.simulation.roster;

/**
 * The groups that are reported as one: a line of the results.
 *
 * @param id their name in results
 * @param joined the time at which they join
 * @param position the line's place in the user's order
 * @param firstGroup the roster's number of the first of them
 * @param endGroup the number after the last's
 * @param count their members
 * @param paidIn what those pay in, together
 */
public record ReportLine(
        String id, int joined, int position, int firstGroup, int endGroup, long count, double paidIn) {}
