package org.vigil.model.specification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.model.history.Covariate.AGE;
import static org.vigil.model.history.Covariate.DATE;
import static org.vigil.model.history.Covariate.MAX_POSITIVE_CORES;
import static org.vigil.model.history.Covariate.RECLASSIFIED;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Part;
import org.vigil.model.history.Row;

class DesignTest {

    private static final LocalDate DIAGNOSIS = LocalDate.of(2010, 1, 1);

    private static final Specification SPECIFICATION = new Specification(
            Scale.NONE,
            Scale.NONE,
            Map.of(
                    Part.RECLASSIFICATION,
                    new Regression(
                            List.of(new Term.Spline(AGE, new NaturalSpline(new double[] {65}, 50, 80))), List.of(AGE)),
                    Part.SURGERY,
                    new Regression(
                            List.of(
                                    new Term.Linear(DATE, new Scale((double) DIAGNOSIS.toEpochDay(), 365)),
                                    new Term.Linear(MAX_POSITIVE_CORES, Scale.NONE),
                                    new Term.Linear(RECLASSIFIED, Scale.NONE)),
                            List.of(RECLASSIFIED))),
            Map.of());

    /** Surgery rows on 1 January of 2011 and 2012, with 2 and then 5 positive cores. */
    private static final Design DESIGN = Design.of(
            SPECIFICATION,
            List.of(FollowUp.of(
                    History.of(LocalDate.of(1950, 1, 1), DIAGNOSIS)
                            .plus(
                                    new Biopsy(DIAGNOSIS, 1, 2, null, null),
                                    new Biopsy(DIAGNOSIS.plusMonths(18), 1, 5, null, null)),
                    DIAGNOSIS.plusYears(2))));

    @Test
    void aCalendarTrendIsNeverExtrapolated() {
        assertThat(columns(DIAGNOSIS.plusYears(9), 1)).containsExactly(1, 2, 1, 1, 1, 1);
        assertThat(columns(DIAGNOSIS.minusYears(9), 1)).containsExactly(1, 1, 1, 1, 1, 1);
    }

    @Test
    void anUnknownCoreExtentIsTheFitsMean() {
        assertThat(columns(DIAGNOSIS.plusYears(1), Double.NaN)).containsExactly(1, 1, 3.5, 1, 1, 1);
    }

    @Test
    void parametersAreNamedByPartTermAndColumn() {
        assertThat(SPECIFICATION.parameters().names())
                .endsWith(
                        "psa.volume",
                        "reclassification.intercept",
                        "reclassification.age.1",
                        "reclassification.age.2",
                        "reclassification.aggressive",
                        "reclassification.aggressive:age.1",
                        "reclassification.aggressive:age.2",
                        "surgery.intercept",
                        "surgery.date",
                        "surgery.max_positive_cores",
                        "surgery.reclassified",
                        "surgery.aggressive",
                        "surgery.aggressive:reclassified");
    }

    private static double[] columns(LocalDate date, double cores) {
        return DESIGN.columns(Part.SURGERY, new Row(false, date, 1, 60, 1, true, cores, Double.NaN));
    }
}
