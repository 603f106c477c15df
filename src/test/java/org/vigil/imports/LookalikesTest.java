package org.vigil.imports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LookalikesTest {

    private static final String PSA = "mrn,date,psa\n";
    private static final String BIOPSIES = "mrn,date,isup\n";

    private final Site site = new Site().withPatients();

    @Test
    void aBiopsyUnderItsReportDateIsStoredWithAWarning() {
        site.store("biopsies", BIOPSIES + "007,2021-03-01,1");
        for (String route : List.of("biopsies?dryRun", "biopsies")) {
            JsonNode report = site.store(route, BIOPSIES + "8,2021-03-08,1\n007,2021-03-08,1");
            assertThat(Site.counts(report)).containsExactly(2, 0, 0, 0);
            assertThat(Site.findings(report.get("warnings")))
                    .singleElement()
                    .asString()
                    .startsWith("3|date|")
                    .contains("within 30 days");
        }
    }

    @Test
    void theWindowIsThirtyDaysEachWayWhateverTheGrade() {
        LocalDate stored = LocalDate.of(2021, 3, 1);
        site.store("biopsies", BIOPSIES + "007," + stored + ",1");
        String rows = IntStream.rangeClosed(1, 70)
                .mapToObj(days -> "007," + stored.minusDays(days) + ",2\n007," + stored.plusDays(days) + ",2")
                .collect(joining("\n"));
        assertThat(warnedRows("biopsies", BIOPSIES + rows))
                .isEqualTo(IntStream.rangeClosed(2, 61).boxed().toList());
    }

    @Test
    void aPsaResemblesOneThatRoundsToItWithinADay() {
        site.store("psa", PSA + "007,2021-05-06,4.54\n007,2022-05-06,<0.1\n007,2023-05-06,4.04");
        String rows = """
                007,2021-05-07,4.5
                007,2022-05-05,<=0.1
                007,2023-05-07,4
                007,2021-05-08,4.54
                007,2021-05-05,4.53
                007,2022-05-07,0.1""";
        assertThat(warnedRows("psa", PSA + rows)).containsExactly(2, 3, 4);
        assertThat(warnedRows("psa?sameDay=add", PSA + "007,2021-05-06,4.5")).containsExactly(2);
    }

    @Test
    void aFileThatHasBothTellsThemApart() {
        site.store("biopsies", BIOPSIES + "007,2021-03-01,1");
        String second = "\n007,2021-03-08,1";
        assertThat(warnedRows("biopsies", BIOPSIES + "007,2021-03-01,1" + second))
                .isEmpty();
        assertThat(warnedRows("biopsies?sameDay=correct", BIOPSIES + "007,2021-03-01,2" + second))
                .isEmpty();
    }

    @Test
    void aRetractedResultDoesNotComeBackUnnoticedUnderAnotherDate() {
        site.store("biopsies", BIOPSIES + "007,2021-03-01,1");
        site.client.delete("/api/v1/patients/007/biopsies/"
                + site.patient("007").at("/biopsies/0/id").asLong());
        assertThat(warnedRows("biopsies", BIOPSIES + "007,2021-03-08,1")).containsExactly(2);
        assertThat(warnedRows("biopsies?restore", BIOPSIES + "007,2021-03-08,1"))
                .isEmpty();
    }

    private List<Integer> warnedRows(String route, String file) {
        JsonNode report = site.store(route + (route.contains("?") ? "&" : "?") + "dryRun", file);
        assertThat(report.get("errors")).isEmpty();
        return report.get("warnings")
                .valueStream()
                .map(warning -> warning.get("row").asInt())
                .toList();
    }
}
