package org.vigil.model.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.vigil.mcmc.Chain;
import org.vigil.mcmc.Draws;
import org.vigil.mcmc.LogDensity;
import org.vigil.mcmc.Metric;
import org.vigil.mcmc.ModeSearch;
import org.vigil.mcmc.Schedule;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.State;
import org.vigil.model.likelihood.CohortLikelihood;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.specification.Design;
import org.vigil.model.specification.Parameters;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;

/** Fits the model to one cohort: finds the mode, samples from there, and tries harder until the diagnostics pass. */
public final class Fitter {

    private final Design design;
    private final CohortLikelihood likelihood;
    private final double meanLogPsa;

    /**
     * Lays the cohort out, and keeps no reference to it.
     *
     * @throws UnfitCohortException if the cohort is too small, or lacks a covariate of the specification
     */
    public Fitter(List<FollowUp> cohort, Specification specification) {
        Census.of(cohort).requireEnough();
        design = Design.of(specification, cohort);
        requireRecordedCovariates(design);
        likelihood = new CohortLikelihood(cohort, design);
        meanLogPsa = cohort.stream()
                .flatMap(man -> man.psa().stream())
                .mapToDouble(psa -> Math.log(psa.usedNgMl()))
                .average()
                .orElseThrow();
    }

    public FitResult fit(FitSettings settings, FitProgress progress) {
        try (Workers workers = new Workers(settings.threads())) {
            Metric metric = workers.timed(this::mode);
            JumpableUniformRandomProvider streams = randomStreams(settings.seed());
            List<Schedule> schedules = schedules(settings.drawsPerChain());
            long gradients = 0;
            for (int attempt = 1; ; attempt++) {
                List<UniformRandomProvider> randoms =
                        streams.jumps(settings.chains()).toList();
                List<Chain> chains = sample(workers, metric, schedules.get(attempt - 1), randoms, attempt, progress);
                gradients += chains.stream().mapToLong(Chain::gradients).sum();
                FitResult result = summarise(workers, chains, gradients, attempt);
                if (result.diagnostics().pass() || !settings.retries() || attempt == schedules.size()) {
                    return result;
                }
                metric = Chain.refinedMetric(chains);
            }
        }
    }

    /** Independent draws from the normal approximation at the mode: quick, and only roughly the posterior. */
    public Posterior approximate(int draws, long seed) {
        Metric metric = mode();
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(randomStreams(seed));
        Stream<double[]> free = Stream.generate(
                        () -> metric.position(normal.samples(metric.dimension()).toArray()))
                .limit(draws);
        return posterior(1, free);
    }

    /** The first suits a posterior that is close to normal. Later ones take smaller steps, and more of them. */
    private static List<Schedule> schedules(int draws) {
        return List.of(
                new Schedule(75, draws, 1, 0.8),
                new Schedule(200, draws, 1, 0.93),
                new Schedule(400, draws, 2, 0.98),
                new Schedule(600, draws, 4, 0.995));
    }

    private List<Chain> sample(
            Workers workers,
            Metric metric,
            Schedule schedule,
            List<UniformRandomProvider> randoms,
            int attempt,
            FitProgress progress) {
        AtomicInteger done = new AtomicInteger();
        double total = (double) randoms.size() * schedule.transitions();
        Runnable onTransition = () -> progress.sampled(attempt, done.incrementAndGet() / total);
        return workers.map(
                randoms.size(), chain -> Chain.run(density(), metric, schedule, randoms.get(chain), onTransition));
    }

    private FitResult summarise(Workers workers, List<Chain> chains, long gradients, int attempt) {
        double cpuSeconds = workers.cpuSeconds();
        Posterior posterior = posterior(chains.size(), chains.stream().flatMap(chain -> Arrays.stream(chain.draws())));
        List<String> names = design.specification().parameters().names();
        List<Estimate> estimates = workers.map(names.size(), i -> Estimate.of(names.get(i), posterior.draws(), i));
        Diagnostics diagnostics = Diagnostics.of(
                estimates, chains.stream().mapToInt(Chain::divergences).sum());
        return new FitResult(posterior, estimates, diagnostics, cpuSeconds, gradients, attempt);
    }

    private Posterior posterior(int chains, Stream<double[]> freeDraws) {
        return new Posterior(
                design,
                Draws.ofRows(chains, freeDraws.map(PosteriorDensity::natural).toArray(double[][]::new)));
    }

    private LogDensity density() {
        LogDensity density = new PosteriorDensity(likelihood.evaluator(), design.specification());
        return (position, gradient) -> {
            Workers.stopIfInterrupted();
            return density.evaluate(position, gradient);
        };
    }

    /** The search starts with aggressive cancers the rarer ones, and the likelier to reclassify. */
    private Metric mode() {
        Parameters parameters = design.specification().parameters();
        double[] start = new double[parameters.count()];
        for (State state : State.values()) {
            start[Parameters.meanIntercept(state)] = meanLogPsa;
            start[Parameters.meanSlope(state)] = 0.25;
        }
        start[Parameters.PREVALENCE] = -1;
        start[Parameters.SD_INTERCEPT] = -0.5;
        start[Parameters.SD_SLOPE] = -1;
        start[Parameters.SD_RESIDUAL] = -1;
        start[parameters.first(Part.RECLASSIFICATION)] = -3;
        start[parameters.indexOf("reclassification.aggressive")] = 1.5;
        return ModeSearch.laplace(density(), start);
    }

    private static JumpableUniformRandomProvider randomStreams(long seed) {
        return (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    private static void requireRecordedCovariates(Design design) {
        for (Part part : design.specification().parts()) {
            for (Term term : design.specification().regression(part).terms()) {
                Covariate covariate = term.covariate();
                if (design.range(Design.key(part, covariate)).isEmpty()) {
                    throw new UnfitCohortException("The " + part.key() + " part has a term for " + covariate.key()
                            + ", which is recorded for no patient. Record it, or remove the term.");
                }
            }
        }
    }
}
