package org.fairpool.cli.pool;

import org.fairpool.cli.Context;
import org.fairpool.engine.simulation.Cluster;
import org.fairpool.engine.simulation.RaceRequest;

/** Runs races on other machines. When ServiceLoader finds one, as it does in the Spark jar, the commands use it. */
public interface RemoteRunner {
    /** The cluster for a race that has just been prepared, so that the context knows every file that it read. */
    Cluster cluster(RaceRequest request, Context context);
}
