package org.vigil.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.model.SimpleResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every HTTP test leans on this check, so it must be able to fail. */
class ContractCheckTest {

    private static final String PATIENT = """
            {"id": "a", "historyVersion": 1, "birthDate": "1950-01-01", "diagnosisDate": "2020-01-01",
             "psa": [{"id": 1, "date": "2020-01-01", "valueNgMl": 4}], "biopsies": []}""";

    @Test
    void passesASoundResponse() {
        assertThat(faults(200, PATIENT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "id": "a"      | "id": "a", "name": "x"
            "valueNgMl": 4 | "valueNgMl": 4, "unit": "x"
            "valueNgMl": 4 | "valueNgMl": "4"
            "id": "a",     | ''
            1950-01-01     | 1950
            """)
    void failsAnUndeclaredMissingOrMistypedField(String sound, String faulty) {
        assertThat(faults(200, PATIENT.replace(sound, faulty))).isNotEmpty();
    }

    @Test
    void failsAnUndeclaredStatus() {
        assertThat(faults(202, PATIENT)).isNotEmpty();
    }

    private static List<String> faults(int status, String body) {
        return ContractCheck.faults(
                "GET",
                "/api/v1/patients/a",
                SimpleResponse.Builder.status(status)
                        .withContentType("application/json")
                        .withBody(body)
                        .build());
    }
}
