package org.vigil.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vigil.testing.TestService;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

class StrictJsonTest {

    enum Kind {
        GRADE_GROUP_1
    }

    record Item(LocalDate date, Integer count, Double amount, String text, Kind kind, Boolean flag) {}

    record Body(List<Item> items) {}

    private final JsonMapper json = TestService.shared().bean(JsonMapper.class);

    @Test
    void readsAndWritesTheAgreedForm() {
        String text = """
                {"items":[{"date":"2020-02-29","count":1,"amount":4.0,"kind":"grade_group_1"}]}""";

        assertThat(json.writeValueAsString(json.readValue(text.replace("4.0", "4"), Body.class)))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "count": 7.5                 | count  | whole number
            "count": "7"                 | count  | whole number
            "count": ""                  | count  | whole number
            "count": 77777777777         | count  | too large
            "count": 7, "count": 7       | count  | only once
            "amount": "7.7"              | amount | finite number
            "amount": "NaN"              | amount | finite number
            "amount": 7e777              | amount | finite number
            "date": "2017-02-29"         | date   | YYYY-MM-DD
            "date": "2017-02-07T07:00"   | date   | YYYY-MM-DD
            "date": [2017, 2, 7]         | date   | YYYY-MM-DD
            "date": 17777                | date   | YYYY-MM-DD
            "text": 7                    | text   | text in quotes
            "text": "7\\u0000"           | text   | NUL
            "text": "7\\ud800"           | text   | Unicode
            "kind": 0                    | kind   | grade_group_1
            "kind": "7"                  | kind   | grade_group_1
            "flag": "true"               | flag   | true or false
            "flag": 7                    | flag   | true or false
            "colour": 7                  | colour | amount, count, date
            """)
    void namesTheFieldAndTheRemedyButNotTheValue(String member, String field, String remedy) {
        Problem problem = refusal("{\"items\": [{}, {" + member + "}]}");

        assertThat(problem.errors()).extracting(InputError::field).containsExactly("items[1]." + field);
        assertThat(problem.detail()).contains(remedy).doesNotContain("7");
    }

    @Test
    void refusesNullInAList() {
        assertThat(refusal("{\"items\": [null]}").errors())
                .extracting(InputError::field)
                .containsExactly("items[0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{} {}", "{} secret", "{\"items\": secret}", "{\"items\": ["})
    void refusesAnythingButOneValue(String text) {
        Problem problem = refusal(text);

        assertThat(problem.code()).isEqualTo("malformed_json");
        assertThat(problem.detail()).doesNotContain("secret");
    }

    @Test
    void limitsNesting() {
        assertThat(json.readTree("[".repeat(64) + "]".repeat(64)).isArray()).isTrue();
        JacksonException failure = Assertions.catchThrowableOfType(
                JacksonException.class, () -> json.readTree("[".repeat(65) + "]".repeat(65)));
        assertThat(JsonProblems.from(failure).code()).isEqualTo("json_too_complex");
    }

    private Problem refusal(String text) {
        return JsonProblems.from(
                Assertions.catchThrowableOfType(JacksonException.class, () -> json.readValue(text, Body.class)));
    }
}
