package org.vigil.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vigil.api.InputError;
import org.vigil.api.Problem;
import org.vigil.model.history.History;
import org.vigil.model.history.Psa;
import org.vigil.testing.TestService;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class InputRulesTest {

    private static final LocalDate TODAY = LocalDate.of(2024, 5, 6);
    private static final History MAN = History.of(LocalDate.of(1950, 1, 1), LocalDate.of(2015, 1, 1));

    private final JsonMapper json = TestService.shared().bean(JsonMapper.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"diagnosisDate": "2024-05-06"}                                                   |
            {"diagnosisDate": "2024-05-07"}                                                   | diagnosisDate
            {"diagnosisDate": "1949-01-01"}                                                   | diagnosisDate
            {"diagnosisDate": "1967-12-31"}                                                   | diagnosisDate
            {"birthDate": "0195-01-01"}                                                       | birthDate
            {"birthDate": "1900-01-01"}                                                       | diagnosisDate
            {"birthDate": null}                                                               | birthDate
            {"diagnosisGradeGroup": 0, "prostateVolumeCc": 0}                                 | diagnosisGradeGroup prostateVolumeCc
            {"diagnosisGradeGroup": 5, "surgery": {"date": "2015-01-01", "gradeGroup": 0}}    |
            {"surgery": {"date": "2014-12-31", "gradeGroup": 6}}                              | surgery.date surgery.gradeGroup
            {"surgery": {}, "exit": {}}                                                       | surgery.date exit.date exit.reason
            {"surgery": {"date": "2020-01-02"}, "exit": {"date": "2020-01-01", "reason": "death"}}    | surgery.date
            {"surgery": {"date": "2020-01-02"}, "exit": {"date": "2020-01-01", "reason": "withdrew"}} |
            """)
    void fields(String change, String faults) {
        assertThat(fieldsOf(changed(PatientFields.of(MAN), change, PatientFields.class)
                        .problems(TODAY)))
                .isEqualTo(faults);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"valueNgMl": 0}                       |
            {"valueNgMl": 25000}                   |
            {"valueNgMl": -0.1}                    | valueNgMl
            {"valueNgMl": 1e-300}                  | valueNgMl
            {"valueNgMl": 0, "comparator": "<"}    | valueNgMl
            {"comparator": "="}                    | comparator
            {"date": "1949-12-31"}                 | date
            {"date": "2024-05-07"}                 | date
            {"date": null, "valueNgMl": null}      | date valueNgMl
            """)
    void psa(String change, String faults) {
        assertThat(fieldsOf(changed(new PsaInput(TODAY, 4.0, null), change, PsaInput.class)
                        .problems(MAN.birthDate(), TODAY)))
                .isEqualTo(faults);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void aPsaIsFinite(double value) {
        assertThat(fieldsOf(new PsaInput(TODAY, value, null).problems(null, TODAY)))
                .isEqualTo("valueNgMl");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                             | gradeGroup
            {"gradeGroup": 6}                                              | gradeGroup
            {"gradeGroup": 2, "gleasonPrimary": 4, "gleasonSecondary": 3}  | gradeGroup
            {"gleasonPrimary": 2}                                          | gleasonPrimary gleasonSecondary
            {"gradeGroup": 2, "gradeGroupAtLeast": true}                   |
            {"gradeGroup": 1, "gradeGroupAtLeast": true}                   | gradeGroupAtLeast
            {"gradeGroup": 1, "positiveCores": 13, "totalCores": 12}       | positiveCores
            {"gradeGroup": 1, "positiveCores": 0}                          | positiveCores
            {"gradeGroup": 1, "totalCores": 0, "maxCorePercent": 101}      | totalCores maxCorePercent
            {"gradeGroup": 0, "positiveCores": 0, "maxCorePercent": 0}     |
            {"gradeGroup": 0, "positiveCores": 1, "maxCorePercent": 5}     | positiveCores maxCorePercent
            """)
    void biopsies(String change, String faults) {
        assertThat(fieldsOf(changed(Map.of("date", TODAY), change, BiopsyInput.class)
                        .problems(null, TODAY)))
                .isEqualTo(faults);
    }

    @ParameterizedTest
    @CsvSource({"3,3,1", "3,4,2", "4,3,3", "4,4,4", "3,5,4", "5,3,4", "4,5,5", "5,4,5", "5,5,5"})
    void gleasonPatternsGiveTheirGradeGroup(int primary, int secondary, int gradeGroup) {
        assertThat(Gleason.gradeGroup(primary, secondary)).isEqualTo(gradeGroup);
    }

    @Test
    void anUnstoredPatientCountsARepeatOnceAndPlacesHisFaults() {
        PsaInput psa = new PsaInput(TODAY, 4.0, null);
        UnstoredPatient sound = changed(
                PatientFields.of(MAN),
                json.writeValueAsString(Map.of("psa", List.of(psa, psa))),
                UnstoredPatient.class);
        UnstoredPatient faulty = json.readValue("""
                {"birthDate": "1950-01-01", "biopsies": [{"date": "2020-01-01", "gradeGroup": 1}, {"gradeGroup": 1}]}""", UnstoredPatient.class);

        assertThat(sound.toHistory(TODAY)).isEqualTo(MAN.plus(new Psa(TODAY, 4)));
        assertThatThrownBy(() -> faulty.toHistory(TODAY))
                .isInstanceOfSatisfying(
                        Problem.class,
                        problem -> assertThat(fieldsOf(problem.errors())).isEqualTo("diagnosisDate biopsies[1].date"));
        assertThatThrownBy(() -> json.readValue("{\"psa\": [{\"value\": 1}]}", UnstoredPatient.class))
                .isInstanceOf(JacksonException.class);
    }

    @Test
    void hypotheticalResultsMayLieAheadButNotRepeatStoredOnes() {
        Psa stored = new Psa(TODAY, 4);
        Psa ahead = new Psa(TODAY.plusYears(30), 9);
        HypotheticalResults tooFar =
                new HypotheticalResults(List.of(new PsaInput(ahead.date().plusDays(1), 9.0, null)), null);

        assertThat(new HypotheticalResults(List.of(PsaInput.of(stored), PsaInput.of(ahead)), null)
                        .addTo(MAN.plus(stored), TODAY))
                .isEqualTo(MAN.plus(stored, ahead));
        assertThatThrownBy(() -> tooFar.addTo(MAN, TODAY)).hasMessageStartingWith("psa[0].date");
    }

    private <T> T changed(Object sound, String change, Class<T> type) {
        ObjectNode tree = json.valueToTree(sound);
        tree.setAll((ObjectNode) json.readTree(change));
        return json.readValue(tree.toString(), type);
    }

    private static String fieldsOf(List<InputError> faults) {
        return faults.isEmpty() ? null : faults.stream().map(InputError::field).collect(Collectors.joining(" "));
    }
}
