package org.vigil.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.UriUtils;
import org.vigil.clinic.SummaryRefresh;

class ClinicPageTest extends PageTest {

    @Test
    void searchesSortsFiltersAndPages() {
        for (int number = 10; number < 37; number++) {
            storePatient("P" + number);
        }
        storeFollowedPatient("A-steady");
        storeFollowedPatient("Z-upgraded");
        storeBiopsy("Z-upgraded", 2, 3);
        service.bean(SummaryRefresh.class).catchUp();
        Locator rows = tab.open("").table("Clinic list").locator("tbody tr");

        assertThat(rows).hasCount(25);
        assertThat(rows.first()).containsText(percentOf("A-steady"));
        assertThat(rows.first()).containsText("4.8 ng/mL" + dayMonthsAgo(3));
        assertThat(tab.main()).containsText("Starter model");
        tab.assertSound();
        tab.button("Next").click();
        assertThat(rows).hasCount(4);

        tab.button("Chance aggressive").click();
        assertThat(rows.first())
                .containsText(Pattern.compile("Z-upgraded.*\\+\\d+ points.*Grade group 3.*Reclassified"));
        assertThat(tab.button("Chance aggressive")).isFocused();
        tab.button("Reclassified 1").click();
        assertThat(rows).hasCount(1);
        tab.button("Overdue 27").click();
        tab.page.getByLabel("Find a patient").fill("p3");
        assertThat(rows).hasCount(7);

        tab.link("P33").click();
        assertThat(tab.heading()).hasText("Patient P33");
        tab.page.goBack();
        assertThat(rows).hasCount(7);
    }

    @Test
    void theKeyboardAloneFindsAPatientAndAddsAResult() {
        storeFollowedPatient("007");
        storePatient("0071");
        tab.open("").awaitLoaded();
        var keyboard = tab.page.keyboard();
        tabTo(tab.page.getByLabel("Find a patient"));
        keyboard.type("007\n");
        assertThat(tab.heading()).hasText("Patient 007");
        assertThat(tab.heading()).isFocused();
        tab.awaitLoaded();

        tabTo(tab.button("Add PSA"));
        keyboard.press("Enter");
        assertThat(tab.dialog().getByLabel("Date")).isFocused();
        keyboard.type("01152020");
        tabTo(tab.dialog().getByLabel("PSA (ng/mL)"));
        keyboard.type("<3.5");
        keyboard.press("Escape");
        assertThat(tab.dialog()).containsText("Not saved yet");
        keyboard.press("Enter");

        assertThat(tab.table("PSA results")).containsText("15 Jan 2020<3.5");
        assertThat(tab.button("Add PSA")).isFocused();
    }

    @Test
    void enterOpensAnExactIdOnlyWhateverTheFilter() {
        storeFollowedPatient("12");
        storePatient("112");
        Locator search = tab.expectingRefusal(404).open("?show=overdue").page.getByLabel("Find a patient");
        search.fill("11");
        tab.page.waitForResponse("**/patients/11", () -> search.press("Enter"));
        assertThat(tab.table("Clinic list").locator("tbody a")).hasText("112");
        assertThat(tab.heading()).hasText("Clinic");

        search.fill("12");
        search.press("Enter");
        assertThat(tab.heading()).hasText("Patient 12");
    }

    @Test
    void markupInAnIdIsShownAsText() {
        String id = "<img src=x onerror=alert(1)> \"a&b\" #?";
        storeFollowedPatient(id);
        tab.open("").link(id).click();
        assertThat(tab.heading()).hasText("Patient " + id);
        assertThat(tab.probability()).hasText(percentOf(id));
        tab.open("patients/" + UriUtils.encode(id, "UTF-8") + "/handout");
        assertThat(tab.page.locator(".sheet")).containsText(id);
        assertThat(tab.main().locator("img")).hasCount(0);
    }

    @Test
    void saysWhenItIsEmptyAndWhenItFailsAndRecovers() {
        tab.open("");
        assertThat(tab.main()).containsText("No patients yet");
        tab.assertSound();

        storePatient("7");
        tab.expectingRefusal("ERR_FAILED").page.route("**/api/v1/clinic?*", Route::abort);
        tab.page.getByLabel("Find a patient").fill("nobody");
        assertThat(tab.main()).containsText("Vigil cannot be reached");
        tab.assertAccessible();
        tab.page.unrouteAll();
        tab.button("Try again").click();
        assertThat(tab.main()).containsText("No patient matches");
        tab.button("Show everyone").click();
        assertThat(tab.link("7")).isVisible();

        tab.expectingRefusal(404).open("patients/07");
        assertThat(tab.main()).containsText("No patient has this id");
        tab.open("patients/%E0%A4%A");
        assertThat(tab.heading()).hasText("There is no such page");
    }

    private void tabTo(Locator control) {
        for (int presses = 0;
                presses < 6 && !control.evaluate("it => it.matches(':focus')").equals(true);
                presses++) {
            tab.page.keyboard().press("Tab");
        }
        assertThat(control).isFocused();
    }
}
