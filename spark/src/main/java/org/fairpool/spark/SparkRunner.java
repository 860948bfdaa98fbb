package org.fairpool.spark;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.pool.RemoteRunner;
import org.fairpool.engine.simulation.Cluster;
import org.fairpool.engine.simulation.RaceRequest;

/** Sends the commands' races to the Spark cluster that {@code spark-submit} names. */
@AutoService(RemoteRunner.class)
public final class SparkRunner implements RemoteRunner {
    @Override
    public Cluster cluster(RaceRequest request, Context context) {
        if (System.getProperty("spark.master") == null) {
            throw new BadInputException(
                    "fairpool-spark.jar", "this jar runs through spark-submit; on one machine, use fairpool.jar");
        }
        try {
            Shipment shipment = new Shipment(request, context.plugins(), context.inputs());
            System.getProperties().putIfAbsent("spark.log.level", "WARN");
            // The races of --vary share one context.
            SparkContext spark = SparkContext.getOrCreate();
            context.whenDone(spark::stop);
            return new SparkCluster(JavaSparkContext.fromSparkContext(spark), shipment);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
