package org.vigil.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.vigil.model.simulation.SimulatedPatient;
import org.vigil.testing.Client;

/** Predictions over HTTP on loopback. The service caches none, so each is computed from 4,000 draws. */
final class PredictionBenchmark {

    private static final int PATIENTS = 1000;
    private static final int CLIENTS = 8;
    private static final int REQUESTS_PER_CLIENT = 500;
    private static final int WARM_UP_LOADS = 4;

    /** Men without pathology, whose answers need the whole computation. */
    private final List<SimulatedPatient> men = Site.SIMULATOR.stream(PATIENTS, 1)
            .filter(man -> man.history().surgery() == null)
            .toList();

    private final AtomicInteger errors = new AtomicInteger();
    private final Client client;

    private PredictionBenchmark(Client client) {
        this.client = client;
    }

    static void run() throws IOException, InterruptedException, ExecutionException {
        try (Site site = new Site(Map.of())) {
            site.fill(PATIENTS);
            site.awaitFit(site.requestFit(1));
            PredictionBenchmark benchmark = new PredictionBenchmark(site.client());
            benchmark.afterNewPsa(1);
            for (int i = 0; i < WARM_UP_LOADS; i++) {
                benchmark.load("");
                benchmark.load("/prediction");
            }
            benchmark.afterNewPsa(2);
            System.out.println(benchmark.afterNewPsa(3));
            benchmark.besideRefits(site);
        }
    }

    /** The PSA is dated just after diagnosis, so that it falls within his follow-up and changes his weights. */
    private String afterNewPsa(int round) {
        double[] predictions = new double[men.size()];
        double[] reads = new double[men.size()];
        for (int i = 0; i < men.size(); i++) {
            SimulatedPatient man = men.get(i);
            String path = "/api/v1/patients/" + man.id();
            double value = man.history().psa().get(2).valueNgMl();
            client.post(
                            path + "/psa",
                            Map.of(
                                    "date",
                                    man.history()
                                            .diagnosisDate()
                                            .plusDays(round)
                                            .toString(),
                                    "valueNgMl",
                                    value))
                    .expect(201);
            predictions[i] = millis(path + "/prediction");
            reads[i] = millis(path);
        }
        double prediction = StatUtils.percentile(predictions, 50);
        double read = StatUtils.percentile(reads, 50);
        return "after a new PSA, median of %d: prediction %.2f ms, read %.2f ms, ratio %.2f"
                .formatted(men.size(), prediction, read, prediction / read);
    }

    private void besideRefits(Site site) throws InterruptedException, ExecutionException {
        double alone = StatUtils.percentile(load("/prediction"), 99);
        long lastFit =
                IntStream.rangeClosed(1, 10).mapToLong(site::requestFit).max().orElseThrow();
        double beside = StatUtils.percentile(load("/prediction"), 99);
        if (client.get("/api/v1/fits/" + lastFit).json().has("finishedAt")) {
            throw new IllegalStateException("The refits ended before the load did.");
        }
        System.out.printf(
                "%d clients, p99: alone %.1f ms, beside a refit %.1f ms, ratio %.2f, errors %d%n",
                CLIENTS, alone, beside, beside / alone, errors.get());
    }

    private double[] load(String route) throws InterruptedException, ExecutionException {
        List<Callable<double[]>> clients = new ArrayList<>();
        for (int c = 0; c < CLIENTS; c++) {
            int first = c * REQUESTS_PER_CLIENT;
            clients.add(() -> IntStream.range(first, first + REQUESTS_PER_CLIENT)
                    .mapToDouble(i ->
                            millis("/api/v1/patients/" + men.get(i % men.size()).id() + route))
                    .toArray());
        }
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            DoubleStream.Builder all = DoubleStream.builder();
            for (Future<double[]> times : pool.invokeAll(clients)) {
                Arrays.stream(times.get()).forEach(all);
            }
            return all.build().toArray();
        } finally {
            pool.shutdownNow();
        }
    }

    private double millis(String path) {
        long start = System.nanoTime();
        if (client.get(path).status() != 200) {
            errors.incrementAndGet();
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
