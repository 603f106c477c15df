package org.vigil.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.vigil.fits.TestFits;
import org.vigil.testing.Client;

/** What the clinic list and a patient's page ask for, at a site of 10,000 patients, against reading one patient. */
final class PageBenchmark {

    private static final int PATIENTS = 10_000;
    private static final int REQUESTS = 100;
    private static final int WARM_UP_READS = 10_000;
    private static final List<String> LISTS =
            List.of("sort=probability&order=desc", "overdue=true&sort=last_psa_date&page=3", "search=42");
    private static final List<String> INSIGHTS =
            List.of("projections", "probability-history", "evidence", "biopsy-value", "schedules");

    private PageBenchmark() {}

    static void run() throws IOException, InterruptedException {
        try (Site site = new Site(Map.of("vigil.clinic.background-refresh", "true"))) {
            site.fillClinic(1000);
            site.awaitFit(TestFits.request(site.client(), Map.of("seed", 1)));
            site.fillClinic(PATIENTS);
            Client client = site.client();
            while (client.get("/api/v1/clinic").json().get("pending").asInt() > 0) {
                Thread.sleep(1000);
            }
            List<String> followed = client.get("/api/v1/clinic?onSurveillance=true&reclassified=false&size=" + REQUESTS)
                    .json()
                    .get("items")
                    .findValuesAsString("id");
            IntFunction<String> patient = i -> "patients/" + followed.get(i % followed.size());
            for (int i = 0; i < WARM_UP_READS; i++) {
                client.get("/api/v1/" + patient.apply(i));
            }
            double read = median(client, patient);
            System.out.printf("%-50s %6.1f ms%n", "reading a patient", read);
            LISTS.forEach(query -> print("clinic?" + query, median(client, i -> "clinic?" + query), read));
            INSIGHTS.forEach(route -> print(route, median(client, i -> patient.apply(i) + "/" + route), read));
        }
    }

    private static void print(String label, double millis, double read) {
        System.out.printf("%-50s %6.1f ms, %5.1fx the read%n", label, millis, millis / read);
    }

    /** Of the last round, after two to warm up. */
    private static double median(Client client, IntFunction<String> route) {
        double[] millis = IntStream.range(0, 3 * REQUESTS)
                .mapToDouble(i -> {
                    long start = System.nanoTime();
                    client.get("/api/v1/" + route.apply(i)).expect(200);
                    return (System.nanoTime() - start) / 1e6;
                })
                .toArray();
        return StatUtils.percentile(millis, 2 * REQUESTS, REQUESTS, 50);
    }
}
