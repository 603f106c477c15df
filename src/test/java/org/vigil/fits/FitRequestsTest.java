package org.vigil.fits;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vigil.testing.Client;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** Requests for fits that are refused. */
class FitRequestsTest {

    private static Client client;

    @BeforeAll
    static void emptySite() {
        client = TestService.shared().reset().client();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "sd": 7.0                | "sd": 0                                      | psa.age.sd
            "sd": 7.0                | "sd": 2500                                   | psa.age.sd
            "mean": 57.0,            | ''                                           | psa.volume.mean
            "knots": [4.0]           | "knots": [12]                                | biopsy.terms[0].knots
            "knots": [4.0]           | "knots": [4, 3]                              | biopsy.terms[0].knots
            "knots": [4.0]           | "knots": ["2001-01-01"]                      | biopsy.terms[0].knots
            "knots": [4.0]           | "knots": [2,2.5,3,3.5,4,4.5,5,5.5,6,6.5,7]   | biopsy.terms[0].knots
            "knots": [4.0]           | "knots": [4], "sd": 1                        | biopsy.terms[0]
            "knots": [4.0]           | "df": 2                                      | biopsy.terms[0].df
            [1.0, 10.0]              | [1]                                          | biopsy.terms[0].boundary
            "time"                   | "date"                                       | biopsy.terms[0].knots
            "time"                   | "weight"                                     | biopsy.terms[0].covariate
            "covariate": "age"       | "covariate": "reclassified"                  | reclassification.terms[0].covariate
            "reclassified"}]         | "age"}, {"covariate": "age"}]                | surgery
            "reclassified"}]         | "reclassified"}], "interactions": ["age"]    | surgery
            "surgery"                | "priors": {"rho": {"mean":0,"sd":1}}, "surgery" | priors
            """)
    void anInvalidSpecificationIsRefusedByItsField(String good, String bad, String field) {
        String specification = TestFits.SMALL_SPECIFICATION.replace(good, bad);

        assertThat(client.unchecked()
                        .post("/api/v1/fits", "{\"specification\": " + specification + "}")
                        .expect(400)
                        .errorFields())
                .containsExactly("specification." + field);
        assertThat(client.get("/api/v1/fits").json().get("total").asInt()).isEqualTo(1);
    }

    @Test
    void aCohortThatIsTooSmallSaysWhatItLacks() {
        JsonNode problem = client.post("/api/v1/fits", "")
                .expectProblem(422, "cohort_too_small")
                .json();

        assertThat(problem.get("detail").asString())
                .contains(
                        "5 men whose surgery showed grade group 1, and has 0",
                        "20 biopsies after diagnosis, and has 0");
        assertThat(client.get("/api/v1/fits/active").json().get("starter").asBoolean())
                .isTrue();
    }
}
