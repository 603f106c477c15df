package org.vigil.model.likelihood;

import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vigil.mcmc.LogDensity;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.specification.Design;

/** A cohort laid out for the sampler, in blocks that are small enough to stay in cache between their two passes. */
public final class CohortLikelihood {

    private static final int BLOCK_SIZE = 1024;

    private record Block(PsaBlock psa, List<RegressionBlock> regressions) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<Part> parts;

    public CohortLikelihood(List<FollowUp> cohort, Design design) {
        parts = design.specification().parts();
        for (List<FollowUp> alike : cohort.stream()
                .collect(partitioningBy(man -> man.volumeCc() != null))
                .values()) {
            for (int from = 0; from < alike.size(); from += BLOCK_SIZE) {
                List<FollowUp> men = alike.subList(from, Math.min(from + BLOCK_SIZE, alike.size()));
                blocks.add(new Block(
                        new PsaBlock(men, design.specification()),
                        parts.stream()
                                .map(part -> new RegressionBlock(men, design, part))
                                .toList()));
            }
        }
    }

    /** The log likelihood as a function of the parameters on their natural scale, for use by one thread. */
    public LogDensity evaluator() {
        Mixture mixture = new Mixture(BLOCK_SIZE);
        List<RegressionScratch> scratch = IntStream.range(0, parts.size())
                .mapToObj(part -> new RegressionScratch(
                        blocks.stream()
                                .map(block -> block.regressions().get(part))
                                .toList(),
                        BLOCK_SIZE))
                .toList();
        return (theta, gradient) -> {
            Arrays.fill(gradient, 0);
            double total = 0;
            for (Block block : blocks) {
                total += evaluate(block, theta, mixture, scratch, gradient);
            }
            return total;
        };
    }

    private double evaluate(
            Block block, double[] theta, Mixture mixture, List<RegressionScratch> scratch, double[] gradient) {
        mixture.reset();
        double total = 0;
        for (int part = 0; part < parts.size(); part++) {
            total += block.regressions().get(part).addTo(mixture, theta, scratch.get(part));
        }
        total += block.psa().resolve(theta, mixture, gradient);
        for (int part = 0; part < parts.size(); part++) {
            block.regressions().get(part).addGradient(mixture, scratch.get(part), gradient);
        }
        return total;
    }
}
