package org.vigil.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import tools.jackson.databind.JsonNode;

/** Whole refits, from reading the database to activation, by the number of threads and of patients. */
final class RefitBenchmark {

    private RefitBenchmark() {}

    static void run() throws IOException, InterruptedException {
        double oneThread;
        try (Site site = new Site(Map.of("vigil.refit.threads", "1"))) {
            site.fill(1000);
            seconds(site, 0, "1,000 patients, 1 thread, first after start");
            oneThread = medianOfThree(site, "1,000 patients, 1 thread");
        }
        try (Site site = new Site(Map.of("vigil.refit.threads", "2"))) {
            site.fill(1000);
            seconds(site, 0, "1,000 patients, 2 threads, first after start");
            double twoThreads = medianOfThree(site, "1,000 patients, 2 threads");
            site.fill(10_000);
            double tenfold = seconds(site, 1, "10,000 patients, 2 threads");
            System.out.printf("two threads against one: %.2fx as fast%n", oneThread / twoThreads);
            System.out.printf("10,000 patients against 1,000: %.1fx the time%n", tenfold / twoThreads);
        }
    }

    static void runLarge() throws IOException, InterruptedException {
        try (Site site = new Site(Map.of("JDK_JAVA_OPTIONS", "-Xmx2g"))) {
            site.fill(100_000);
            seconds(site, 1, "100,000 patients, 2 GB heap");
        }
    }

    private static double medianOfThree(Site site, String label) throws InterruptedException {
        return StatUtils.percentile(
                new double[] {seconds(site, 1, label), seconds(site, 2, label), seconds(site, 3, label)}, 50);
    }

    private static double seconds(Site site, long seed, String label) throws InterruptedException {
        JsonNode fit = site.awaitFit(site.requestFit(seed));
        double wall = Duration.between(
                                Instant.parse(fit.get("startedAt").asString()),
                                Instant.parse(fit.get("finishedAt").asString()))
                        .toMillis()
                / 1000.0;
        double cpu = fit.get("cpuSeconds").asDouble();
        System.out.printf(
                "%-45s %7.1f s, %7.1f CPU s, %6.1f effective draws per CPU s, attempts %d%n",
                label,
                wall,
                cpu,
                fit.at("/diagnostics/minBulkEss").asDouble() / cpu,
                fit.at("/diagnostics/attempts").asInt());
        return wall;
    }
}
