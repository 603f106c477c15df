package org.vigil.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PatientPageTest extends PageTest {

    @Test
    void showsTheNumberAndWhatLiesBehindIt() {
        storeFollowedPatient("7");
        JsonNode prediction = prediction("7");
        tab.open("patients/7").assertSound();

        int inHundred =
                (int) Math.round(100 * prediction.get("probabilityAggressive").asDouble());
        assertThat(tab.probability()).hasText(inHundred + "%");
        assertThat(tab.page.locator(".hundred > svg .man")).hasCount(100);
        assertThat(tab.page.locator(".hundred > svg .aggressive")).hasCount(inHundred);
        assertThat(tab.region("The answer"))
                .containsText(
                        percent(prediction.at("/interval/lower")) + " to " + percent(prediction.at("/interval/upper")));
        assertThat(tab.region("Warnings")).containsText("Starter model");
        assertThat(tab.region("Timeline").locator(".fan")).hasCount(20);
        assertThat(tab.region("Timeline").locator(".chart-frame .hollow")).hasCount(2);
        assertThat(tab.main().innerText()).doesNotContainPattern("\\d\\.\\d+%|\\b(0|100)%|\\p{IsGreek}");

        List<Integer> steps = tab.table("The evidence, step by step").locator("td.number").allInnerTexts().stream()
                .map(text -> Integer.parseInt(
                        text.replace("No change", "0").replace('−', '-').replaceAll("[^-\\d]", "")))
                .toList();
        assertThat(steps.subList(0, steps.size() - 1).stream()
                        .mapToInt(step -> step)
                        .sum())
                .isEqualTo(steps.get(steps.size() - 1))
                .isEqualTo(inHundred);

        JsonNode higher = api.get(path("7") + "/biopsy-value").json().get("ifReclassified");
        assertThat(tab.page.locator(".outcome").last().locator("strong"))
                .hasText(new String[] {percent(higher.get("chance")), percent(higher.get("probabilityAggressive"))});

        tab.region("Timeline").getByText("Show as a table").click();
        assertThat(tab.table("So far")).containsText(dayMonthsAgo(22) + "Biopsy: grade group 1");

        tab.page.getByText("Try other schedules").click();
        tab.page.getByLabel("A biopsy date of his own").fill(monthsAgo(-18));
        tab.button("Add this date").click();
        assertThat(tab.table("Schedules compared").locator("tbody tr").last()).containsText("Own dates");
        assertThat(tab.table("Schedules compared").locator("tbody tr").last()).containsText("1.0");
    }

    @Test
    void aWhatIfStaysApartAndStoresNothing() {
        storeFollowedPatient("7");
        JsonNode before = stored("7");
        tab.expectingRefusal(400).open("patients/7").button("What if…").click();
        Locator panel = tab.region("What if");
        panel.getByLabel("PSA (ng/mL)").fill("999999");
        tab.button("Imagine this PSA").click();
        assertThat(tab.errorOf(panel.getByLabel("PSA (ng/mL)"))).not().isEmpty();
        panel.getByLabel("Finding").selectOption("2");
        tab.button("Imagine this biopsy").click();

        var imagined = Map.of("biopsies", List.of(Map.of("date", monthsAgo(0), "gradeGroup", 2)));
        String expected =
                percent(api.post(path("7") + "/what-if", imagined).json().get("probabilityAggressive"));
        assertThat(panel.locator(".supposed")).hasText(expected);
        assertThat(panel).containsText("Imagined, never saved");
        assertThat(panel).containsText("Reclassified");
        assertThat(tab.region("Warnings")).not().containsText("Reclassified");
        assertThat(tab.probability()).hasText(percentOf("7"));
        assertThat(percentOf("7")).isNotEqualTo(expected);
        assertThat(stored("7")).isEqualTo(before);
        tab.assertSound();
    }

    @Test
    void unusualPatientsAreShownForWhatTheyAre() {
        storeFollowedPatient("upgraded");
        storeGleasonSeven("upgraded", 2);
        tab.open("patients/upgraded").assertSound();
        assertThat(tab.region("Warnings")).containsText("Reclassified. The biopsy of " + dayMonthsAgo(2));
        assertThat(tab.region("Warnings")).isInViewport();
        assertThat(tab.region("Biopsy schedules")).hasCount(0);
        assertThat(tab.region("Timeline").locator("text.higher")).hasText("Grade group 2 or 3");
        tab.region("Timeline").getByText("Show as a table").click();
        assertThat(tab.table("So far")).containsText(dayMonthsAgo(2) + "Biopsy: grade group 2 or 3");
        assertChanceOverTime("upgraded");
        tab.open("?search=upgraded");
        assertThat(tab.table("Clinic list")).containsText("Grade group ≥2");

        storePatient("lost");
        tab.open("patients/lost");
        assertThat(tab.region("Warnings")).containsText("Nothing is recorded for over two years");
        assertThat(tab.region("Timeline")).containsText("No results yet");
        tab.assertSound();

        var higherGrade = Map.of("birthDate", monthsAgo(800), "diagnosisDate", monthsAgo(9), "diagnosisGradeGroup", 3);
        api.put(path("outside"), higherGrade).expect(201);
        storePsa("outside", 1, 0);
        tab.expectingRefusal(422).open("patients/outside");
        assertThat(tab.main()).containsText("Vigil gives no probability for him");
        assertThat(tab.probability()).hasCount(0);
        tab.assertSound();
        tab.open("?search=outside");
        assertThat(tab.table("Clinic list")).containsText("No estimateDiagnosed above group 1");
    }

    private void assertChanceOverTime(String id) {
        List<JsonNode> points = api.get(path(id) + "/probability-history")
                .json()
                .get("points")
                .valueStream()
                .toList();
        String[] chances = points.stream()
                .map(point -> percent(point.get("probabilityAggressive")))
                .toArray(String[]::new);
        assertThat(chances[0]).isNotEqualTo(percentOf(id));
        Locator card = tab.region("How the chance has moved");
        assertThat(card).containsText("From " + chances[0] + " at diagnosis to " + percentOf(id) + " at present");
        assertThat(card.locator("text.direct.series-0")).hasText("Chance " + percentOf(id));
        assertThat(card.locator(".mark title")).hasText(new String[] {
            dayMonthsAgo(22) + ": Biopsy: grade group 1, or no cancer",
            dayMonthsAgo(2) + ": Biopsy: grade group 2 or higher"
        });

        // The line's ends stand as high above the axis as their chances.
        String heightsOfEnds = """
                line => {
                  const axis = line.ownerSVGElement.querySelector('line.axis').y1.baseVal.value;
                  const [first, last] = [0, line.getTotalLength()].map(at => axis - line.getPointAtLength(at).y);
                  return last / first;
                }""";
        double change = prediction(id).get("probabilityAggressive").asDouble()
                / points.get(0).get("probabilityAggressive").asDouble();
        assertThat(((Number) card.locator("path.line.series-0").evaluate(heightsOfEnds)).doubleValue())
                .isCloseTo(change, within(0.01));

        card.getByText("Show as a table").click();
        Locator table = tab.table("The chance after each result");
        assertThat(table.locator("tbody td:nth-child(2)")).hasText(chances);
        assertThat(table.locator("tbody td:nth-child(3)"))
                .hasText(points.stream()
                        .map(point ->
                                percent(point.at("/interval/lower")) + " to " + percent(point.at("/interval/upper")))
                        .toArray(String[]::new));
        assertThat(table).containsText(dayMonthsAgo(20) + "PSA");
    }
}
