package org.vigil.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vigil.patients.Histories;
import tools.jackson.databind.JsonNode;

class PatientImportTest {

    private static final String FULL = """
            MRN,DOB,Diagnosis date,Gleason at diagnosis,Volume,Surgery date,Surgery ISUP,Exit date,Exit reason
            007,1950-01-01,2015-01-01,3+3,40 cc,2018-01-01,GG2,NA,NA
            7,1951-01-01,2016-01-01,NA,n/a,,,2019-01-01,Lost to follow-up
            """;

    private final Site site = new Site();

    @Test
    void storesEachFieldAndNothingNewTheSecondTime() {
        assertThat(Site.counts(site.store("patients", FULL))).containsExactly(2, 0, 0, 0);
        assertThat(site.rows("patients"))
                .containsExactly(
                        "007,1950-01-01,2015-01-01,1,40,2018-01-01,2,,",
                        "7,1951-01-01,2016-01-01,,,,,2019-01-01,lost_to_follow_up");
        JsonNode before = site.patient("7");
        assertThat(before.at("/exit/reason").asString()).isEqualTo("lost_to_follow_up");
        assertThat(Site.counts(site.store("patients", FULL))).containsExactly(0, 0, 2, 0);
        assertThat(site.patient("7")).isEqualTo(before);
    }

    @Test
    void aRowReplacesOnlyTheColumnsThatTheFileHasAndKeepsTheEarlierVersion() {
        site.store("patients", FULL);
        Histories histories = site.service.bean(Histories.class);
        var before = histories.current("007");
        var other = histories.current("7");
        assertThat(Site.counts(site.store("patients", "mrn,volume,surgery grade group\n007,45,3\n7,,")))
                .containsExactly(0, 1, 1, 0);
        assertThat(site.rows("patients")).first().isEqualTo("007,1950-01-01,2015-01-01,1,45,2018-01-01,3,,");
        assertThat(histories.current("007").version()).isGreaterThan(before.version());
        assertThat(histories.at("007", before.version())).isEqualTo(before);
        assertThat(histories.current("7")).isEqualTo(other);
    }

    @Test
    void warnsWhenAnOldFileUndoesALaterChange() {
        String old = "mrn,dob,dx date,surgery date\n007,1950-01-01,2015-01-01,";
        site.store("patients", old);
        site.client
                .put(
                        "/api/v1/patients/007",
                        Map.of(
                                "birthDate",
                                "1950-10-10",
                                "diagnosisDate",
                                "2015-01-01",
                                "surgery",
                                Map.of("date", "2018-01-01")))
                .expect(200);
        assertThat(site.store("patients", old).get("warnings").findValuesAsString("column"))
                .containsExactly("dob", "surgery date");
        assertThat(site.store("patients", "mrn,dx date\n007,2015-02-02").get("warnings"))
                .isEmpty();
    }

    @Test
    void warnsOfANewIdThatMayHaveLostItsZeros() {
        JsonNode report = site.withPatients()
                .store("patients", "mrn,dob,dx date\n7,1950-01-01,2015-01-01\n08,1960-01-01,2015-01-01");
        assertThat(Site.findings(report.get("warnings")))
                .singleElement()
                .asString()
                .startsWith("2|mrn|")
                .contains("leading zeros");
    }

    @Test
    void aPatientMayStandTwiceOnlyWithTheSameValues() {
        String file = "mrn,dob,dx date\n1,1950-01-01,2015-01-01\n1,1 Jan 1950,2015-01-01\n";
        assertThat(site.refused("patients", file + "1,1950-01-02,2015-01-01"))
                .singleElement()
                .asString()
                .startsWith("4|mrn|")
                .contains("row 2");
        assertThat(Site.counts(site.store("patients", file))).containsExactly(1, 0, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mrn,dob,dx date|9,1950-01-01,1949-01-01|dx date|before the patient's birth",
                "mrn,dob,dx date|9,,2015-01-01|dob|required",
                "mrn,dob,dx date|a/b,1950-01-01,2015-01-01|mrn|cannot hold",
                "mrn,volume|9,40|mrn|a new one needs",
                "mrn,surgery date|8,2014-01-01|surgery date|before the diagnosis",
                "mrn,surgery isup|8,2|surgery_date|no such column",
                "mrn,surgery date,surgery gleason|8,2018-01-01,7|surgery gleason|2 or 3",
                "mrn,exit date,exit reason|8,2018-01-01,surgery|exit reason|goes under surgery_date",
                "mrn,dob|8,1960-01-01|dob|stored result"
            })
    void checksARowTogetherWithWhatIsStored(String header, String row, String column, String cause) {
        site.withPatients().store("psa", "mrn,date,psa\n8,1959-01-01,1");
        var before = site.rows("patients");
        assertThat(site.refused("patients", header + "\n" + row))
                .singleElement()
                .asString()
                .startsWith("2|" + column + "|")
                .contains(cause);
        assertThat(site.rows("patients")).isEqualTo(before);
    }
}
