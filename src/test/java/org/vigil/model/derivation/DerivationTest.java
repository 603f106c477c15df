package org.vigil.model.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vigil.model.fitting.Census;
import org.vigil.model.fitting.FitProgress;
import org.vigil.model.fitting.FitSettings;
import org.vigil.model.fitting.Fitter;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.simulation.SimulatedPatient;
import org.vigil.model.specification.NaturalSpline;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;
import org.vigil.model.specification.Variant;

class DerivationTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 6, 1);
    private static final CohortSimulator CLINIC =
            CohortSimulator.realisticTiming(TODAY).withCoreExtent();

    @Test
    void findsTheStrongEffectsThatGeneratedACohort() {
        Specification derived = Derivation.specification(followUps(men().limit(1200)), Variant.FULL);

        assertThat(derived.regression(Part.BIOPSY).columnNames()).contains("time.2", "age.2");
        assertThat(covariates(derived.regression(Part.RECLASSIFICATION))).contains(Covariate.AGE);
        assertThat(covariates(derived.regression(Part.SURGERY)))
                .contains(Covariate.AGE, Covariate.MAX_POSITIVE_CORES, Covariate.MAX_CORE_PERCENT);
        assertThat(derived.regression(Part.SURGERY).interactions()).containsExactly(Covariate.RECLASSIFIED);
        assertThat(derived.volume().mean()).isCloseTo(57.5, within(2.0));
        assertThat(derived.priors()).isEmpty();
    }

    @Test
    void leavesOutCoresThatFewMenHaveOnRecord() {
        Stream<History> cohort =
                Stream.concat(men().limit(100), men().skip(100).limit(400).map(DerivationTest::withoutCores));

        Regression surgery = Derivation.specification(followUps(cohort), Variant.SURGERY_ONLY)
                .regression(Part.SURGERY);

        assertThat(covariates(surgery)).doesNotContain(Covariate.MAX_POSITIVE_CORES, Covariate.MAX_CORE_PERCENT);
    }

    @Test
    void knotsLieAtPercentilesAndTiedOnesAreNotOffered() {
        double[] evenlySpread = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();
        double[] mostlyOne = {1, 1, 1, 1, 1, 1, 1, 2, 3};

        assertThat(Forms.of(Covariate.AGE, evenlySpread))
                .hasSize(4)
                .endsWith(new Term.Spline(Covariate.AGE, new NaturalSpline(new double[] {25, 50, 75}, 0, 100)));
        assertThat(Forms.of(Covariate.TIME, mostlyOne)).singleElement().isInstanceOf(Term.Linear.class);
        assertThat(Forms.of(Covariate.TIME, new double[] {1, 1})).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Variant.class)
    void evenAnEmptyCohortGetsTheVariantAskedFor(Variant variant) {
        Specification derived = Derivation.specification(List.of(), variant);

        assertThat(derived.variant()).isEqualTo(variant);
        assertThat(derived.regressions().values())
                .allMatch(regression -> regression.terms().isEmpty());
    }

    @ParameterizedTest
    @MethodSource
    void theSmallestCohortThatMayBeFittedPassesItsDiagnostics(Stream<History> men) {
        List<FollowUp> cohort = new ArrayList<>();
        for (Iterator<History> next = men.iterator();
                Census.of(cohort).shortfall().isPresent(); ) {
            cohort.add(FollowUp.of(next.next(), TODAY));
        }

        Specification derived = Derivation.specification(cohort, Variant.FULL);

        assertThat(derived.parameters().count()).isLessThan(CLINIC.values().length - 12);
        assertThat(new Fitter(cohort, derived)
                        .fit(FitSettings.defaults(1), FitProgress.IGNORED)
                        .diagnostics()
                        .failures())
                .isEmpty();
    }

    static Stream<Named<Stream<History>>> theSmallestCohortThatMayBeFittedPassesItsDiagnostics() {
        return Stream.of(
                Named.of("as it comes", men()),
                Named.of(
                        "three years of follow-up at most",
                        men().filter(man -> man.diagnosisDate().isAfter(TODAY.minusYears(3)))),
                Named.of("no volumes", men().map(man -> man.withVolume(null))),
                Named.of("everyone operated", men().filter(man -> man.surgery() != null)),
                Named.of(
                        "surgery only after reclassification",
                        men().filter(man -> man.surgery() == null || reclassified(man))),
                Named.of("nobody reclassified", men().filter(man -> !reclassified(man))));
    }

    private static Stream<History> men() {
        return CLINIC.stream(5000, 3).map(SimulatedPatient::history);
    }

    private static List<FollowUp> followUps(Stream<History> men) {
        return men.map(man -> FollowUp.of(man, TODAY)).toList();
    }

    private static boolean reclassified(History man) {
        return man.biopsies().stream().anyMatch(Biopsy::reclassifies);
    }

    private static History withoutCores(History man) {
        return man.withResults(
                man.psa(),
                man.biopsies().stream()
                        .map(biopsy -> new Biopsy(biopsy.date(), biopsy.gradeGroup()))
                        .toList());
    }

    private static List<Covariate> covariates(Regression regression) {
        return regression.terms().stream().map(Term::covariate).toList();
    }
}
