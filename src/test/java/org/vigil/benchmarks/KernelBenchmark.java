package org.vigil.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.vigil.mcmc.LogDensity;
import org.vigil.model.fitting.Fitter;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.likelihood.CohortLikelihood;
import org.vigil.model.likelihood.PlainLikelihood;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;

/** The inner loops, on 1,000 simulated patients under the full model. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmark {

    private static final int LANES = 512;

    private final Specification specification = Site.SIMULATOR.specification();
    private final double[] theta = Site.SIMULATOR.values();
    private final double[] gradient = new double[theta.length];
    private final double[] sums = new double[LANES];
    private List<FollowUp> cohort;
    private LogDensity likelihood;
    private Posterior posterior;
    private double[][] columns;
    private int next;

    /** JMH runs in a JVM of its own, with the classes it generated first on the class path. */
    static void run() throws Exception {
        String classPath =
                Path.of("target", "benchmark-classes") + File.pathSeparator + System.getProperty("java.class.path");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        if (new ProcessBuilder(java, "-cp", classPath, Main.class.getName())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException("JMH failed.");
        }
    }

    @Setup
    public void simulate() {
        cohort = Site.SIMULATOR.stream(1000, 1)
                .map(man -> FollowUp.of(man.history(), Site.LAST_DAY))
                .toList();
        posterior = new Fitter(cohort, specification).approximate(4000, 1);
        likelihood = new CohortLikelihood(cohort, posterior.design()).evaluator();
        columns = new double
                [Arrays.stream(Part.values()).mapToInt(this::storedNumbers).sum() / LANES][LANES];
    }

    /** Time is constant within a year, so the yearly parts store no columns for it. */
    private int storedNumbers(Part part) {
        int width = specification.regression(part).terms().stream()
                .filter(term -> part == Part.RECLASSIFICATION || term.covariate() != Covariate.TIME)
                .mapToInt(Term::width)
                .sum();
        return width * cohort.stream().mapToInt(man -> man.rows(part).size()).sum();
    }

    @Benchmark
    public double gradient() {
        return likelihood.evaluate(theta, gradient);
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
    public double gradientWithoutVectorInstructions() {
        return gradient();
    }

    /** The machine's limit: a gradient must go over its stored columns twice. This does that and nothing else. */
    @Benchmark
    public double[] readingTheColumnsTwice() {
        for (int pass = 0; pass < 2; pass++) {
            for (int c = 0; c + 4 <= columns.length; c += 4) {
                add(sums, columns[c], columns[c + 1], columns[c + 2], columns[c + 3]);
            }
        }
        return sums;
    }

    private static void add(double[] sums, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (a[i] + b[i]) + (c[i] + d[i]);
        }
    }

    @Benchmark
    public double plainLikelihoodWithoutGradient() {
        return cohort.stream()
                .mapToDouble(new PlainLikelihood(posterior.design(), theta)::of)
                .sum();
    }

    @Benchmark
    public double predictionAfterNewPsa() {
        FollowUp now = cohort.get(next++ % cohort.size());
        Reweighted answer = Reweighted.of(
                posterior, now, now.withPsa(now.psa().subList(0, now.psa().size() - 1)));
        return answer.probability()
                + answer.probabilityFromTestsAlone()
                + answer.interval().upper();
    }
}
