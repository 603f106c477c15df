package org.vigil.model.likelihood;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.Exit;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Surgery;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.specification.Design;
import org.vigil.model.specification.Parameters;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;
import org.vigil.model.specification.Variant;

/** Made-up men, a specification and parameter values, with no regard for what is likely. */
public record GeneratedCase(List<FollowUp> cohort, Design design, double[] theta) {

    private static final LocalDate TODAY = LocalDate.of(2025, 1, 1);
    private static final CohortSimulator PUBLISHED =
            CohortSimulator.realisticTiming(TODAY).withCoreExtent();

    /**
     * @param extreme whether there are histories of sixty years and hundreds of biopsies, and PSAs from 0.0001 to 10,000
     * @param coefficientSd of the regression coefficients, about zero
     */
    public static GeneratedCase of(long seed, int men, boolean extreme, double coefficientSd) {
        Random random = new Random(seed);
        List<FollowUp> cohort = new ArrayList<>();
        LocalDate diagnosis = TODAY.minusYears(2);
        // One man makes sure that every covariate is recorded somewhere.
        cohort.add(FollowUp.of(
                History.of(TODAY.minusYears(70), diagnosis).plus(new Biopsy(diagnosis.plusDays(9), 1, 2, 10.0, null)),
                TODAY));
        Stream.generate(() -> FollowUp.of(history(random, extreme), TODAY))
                .limit(men)
                .forEach(cohort::add);
        Specification specification = specification(random);
        return new GeneratedCase(cohort, Design.of(specification, cohort), theta(random, specification, coefficientSd));
    }

    private static History history(Random random, boolean extreme) {
        int days = 1 + random.nextInt(extreme ? 22_000 : 4000);
        LocalDate diagnosis = TODAY.minusDays(days);
        List<Psa> psa = Stream.generate(() -> new Psa(
                        diagnosis.plusDays(random.nextInt(-500, days)),
                        Math.exp(extreme ? random.nextDouble(-9.2, 9.2) : random.nextGaussian(1.5, 0.7)),
                        List.of(Psa.Reading.values()).get(random.nextInt(3))))
                .limit(random.nextInt(extreme ? 60 : 8))
                .toList();
        int biopsyCount = random.nextInt(extreme && random.nextInt(4) == 0 ? 400 : 6);
        List<Biopsy> biopsies = Stream.generate(() -> new Biopsy(
                        diagnosis.plusDays(1 + random.nextInt(days)),
                        random.nextInt(2 * biopsyCount) == 0 ? 3 : random.nextInt(2),
                        random.nextBoolean() ? null : random.nextInt(12),
                        random.nextBoolean() ? null : random.nextDouble(100),
                        null))
                .limit(biopsyCount)
                .toList();
        return History.of(diagnosis.minusDays(random.nextInt(15_000, 30_000)), diagnosis)
                .withResults(psa, biopsies)
                .withVolume(random.nextInt(3) == 0 ? null : random.nextDouble(10, extreme ? 900 : 120))
                .withSurgery(
                        random.nextInt(3) > 0
                                ? null
                                : new Surgery(
                                        diagnosis.plusDays(random.nextInt(days)),
                                        random.nextInt(4) == 0 ? null : random.nextInt(1, 3)))
                .withExit(
                        random.nextInt(5) > 0
                                ? null
                                : new Exit(diagnosis.plusDays(random.nextInt(days)), Exit.Reason.DEATH));
    }

    private static Specification specification(Random random) {
        Specification published = PUBLISHED.specification();
        Map<Part, Regression> regressions = new EnumMap<>(Part.class);
        for (Part part : List.of(Variant.values()).get(random.nextInt(4)).parts()) {
            List<Term> terms = published.regression(part).terms().stream()
                    .filter(term -> random.nextInt(4) > 0)
                    .toList();
            List<Covariate> interactions = terms.stream()
                    .map(Term::covariate)
                    .filter(covariate -> random.nextInt(5) == 0)
                    .toList();
            regressions.put(part, new Regression(terms, interactions));
        }
        return new Specification(published.age(), published.volume(), regressions, Map.of());
    }

    private static double[] theta(Random random, Specification specification, double coefficientSd) {
        double[] theta = new double[specification.parameters().count()];
        for (int i = 0; i < theta.length; i++) {
            theta[i] = random.nextGaussian(0, i <= Parameters.VOLUME ? 1 : coefficientSd);
        }
        theta[Parameters.PREVALENCE] = random.nextDouble(0.02, 0.98);
        theta[Parameters.SD_INTERCEPT] = random.nextDouble(0.2, 1.5);
        theta[Parameters.SD_SLOPE] = random.nextDouble(0.2, 1.5);
        theta[Parameters.COVARIANCE] =
                random.nextDouble(-0.9, 0.9) * theta[Parameters.SD_INTERCEPT] * theta[Parameters.SD_SLOPE];
        theta[Parameters.SD_RESIDUAL] = random.nextDouble(0.15, 0.95);
        return theta;
    }

    public PlainLikelihood plain(double[] values) {
        return new PlainLikelihood(design, values);
    }

    public double plainTotal(double[] values) {
        return cohort.stream().mapToDouble(plain(values)::of).sum();
    }
}
