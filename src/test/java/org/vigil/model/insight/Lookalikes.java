package org.vigil.model.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Row;
import org.vigil.model.history.State;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.specification.Parameters;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;

/**
 * Men simulated forward from the model, and kept only if their past came out as that of {@link Cases#MAN}. They are a
 * sample of his posterior that owes nothing to the likelihood, the weights or any closed form.
 */
final class Lookalikes {
    private static final int COUNT = 20_000;
    private static final double STANDARD_ERRORS = 4;
    private static final Map<Variant, Lookalikes> MADE = new EnumMap<>(Variant.class);

    record Man(int draw, State state, double level, double slope, double noiseSd) {}

    private record Event(Part part, Row row) {}

    final Posterior posterior;
    final List<Man> men = new ArrayList<>();
    private final FollowUp past = FollowUp.of(Cases.MAN, Cases.TODAY);
    private final Specification specification;
    private final Map<Event, Map<State, double[]>> chances = new HashMap<>();

    static synchronized Lookalikes under(Variant variant) {
        return MADE.computeIfAbsent(variant, Lookalikes::new);
    }

    private Lookalikes(Variant variant) {
        posterior = Cases.posterior(variant);
        specification = posterior.specification();
        SplittableRandom random = new SplittableRandom(2);
        double leastNoise = Arrays.stream(posterior.draws().of(Parameters.SD_RESIDUAL))
                .min()
                .orElseThrow();
        while (men.size() < COUNT) {
            Man man = anyMan(random);
            if (random.nextDouble() < psaDensityOverItsBound(man, leastNoise) && hasSameEvents(man, random)) {
                men.add(man);
            }
        }
    }

    double trend(Man man, LocalDate day) {
        return man.level() + man.slope() * specification.age().standardise(past.ageOn(day));
    }

    double risk(Man man, LocalDate day) {
        return chance(man, Part.RECLASSIFICATION, Row.ofBiopsy(Cases.MAN, day, true));
    }

    double chance(Man man, Part part, Row row) {
        return chances.computeIfAbsent(new Event(part, row), this::chancesOf).get(man.state())[man.draw()];
    }

    static <T> void assertShare(String what, List<T> sample, Predicate<T> counted, double expected) {
        double share = sample.stream().filter(counted).count() / (double) sample.size();
        double error = Math.sqrt(expected * (1 - expected) / sample.size());
        assertThat(share).as(what).isCloseTo(expected, within(STANDARD_ERRORS * error + 1e-12));
    }

    static void assertMean(String what, double[] sample, double expected) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        double squares = Arrays.stream(sample)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        assertThat(mean)
                .as(what)
                .isCloseTo(expected, within(STANDARD_ERRORS * Math.sqrt(squares) / sample.length + 1e-12));
    }

    private Man anyMan(SplittableRandom random) {
        int draw = random.nextInt(posterior.draws().count());
        State state = random.nextDouble() < value(Parameters.PREVALENCE, draw) ? State.AGGRESSIVE : State.INDOLENT;
        double levelSd = value(Parameters.SD_INTERCEPT, draw);
        double slopeSd = value(Parameters.SD_SLOPE, draw);
        double correlation = value(Parameters.COVARIANCE, draw) / (levelSd * slopeSd);
        double first = random.nextGaussian();
        double second = correlation * first + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        double volume = value(Parameters.VOLUME, draw) * specification.volume().standardise(past.volumeCc());
        return new Man(
                draw,
                state,
                value(Parameters.meanIntercept(state), draw) + volume + levelSd * first,
                value(Parameters.meanSlope(state), draw) + slopeSd * second,
                value(Parameters.SD_RESIDUAL, draw));
    }

    private double psaDensityOverItsBound(Man man, double leastNoise) {
        double density = 1;
        for (Psa psa : past.psa()) {
            double residual = (Math.log(psa.valueNgMl()) - trend(man, psa.date())) / man.noiseSd();
            density *= Math.exp(-residual * residual / 2) * leastNoise / man.noiseSd();
        }
        return density;
    }

    private boolean hasSameEvents(Man man, SplittableRandom random) {
        return specification.parts().stream()
                .allMatch(part -> past.rows(part).stream()
                        .allMatch(row -> (random.nextDouble() < chance(man, part, row)) == row.event()));
    }

    private Map<State, double[]> chancesOf(Event event) {
        double[] columns = posterior.design().columns(event.part(), event.row());
        int first = specification.parameters().first(event.part());
        Map<State, double[]> byState = new EnumMap<>(State.class);
        for (State state : State.values()) {
            int width = state == State.AGGRESSIVE
                    ? columns.length
                    : specification.regression(event.part()).sharedWidth();
            byState.put(state, new double[posterior.draws().count()]);
            Arrays.setAll(byState.get(state), draw -> {
                double logOdds = 0;
                for (int column = 0; column < width; column++) {
                    logOdds += columns[column] * value(first + column, draw);
                }
                return 1 / (1 + Math.exp(-logOdds));
            });
        }
        return byState;
    }

    private double value(int parameter, int draw) {
        return posterior.draws().of(parameter)[draw];
    }
}
