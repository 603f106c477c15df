package org.vigil.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A number that is out of date is never on the page. */
class FreshnessTest extends PageTest {

    private String first;

    @BeforeEach
    void storeTheMan() {
        storeFollowedPatient("7");
        first = percentOf("7");
    }

    @Test
    void aFailedReloadAfterAWriteShowsNoNumber() {
        tab.expectingRefusal("ERR_FAILED").open("patients/7").awaitLoaded();
        tab.page.route("**/prediction?*", Route::abort);
        tab.button("Add biopsy").click();
        tab.dialog().getByLabel("Date").fill(monthsAgo(1));
        tab.dialog().getByLabel("Finding").selectOption("2");
        tab.button("Save").click();

        assertThat(tab.main()).containsText("His probability could not be loaded");
        assertThat(tab.main().innerText()).doesNotContain("%");
        tab.page.unrouteAll();
        tab.button("Try again").click();
        assertChanged();
    }

    @Test
    void aLateAnswerAboutAnotherManIsDropped() {
        storeFollowedPatient("8");
        storeBiopsy("8", 1, 3);
        tab.open("patients/8").awaitLoaded();
        List<Route> held = new ArrayList<>();
        tab.page.route("**/patients/7/prediction?*", held::add);

        tab.open("patients/7").page.waitForCondition(() -> !held.isEmpty());
        assertThat(tab.page.locator(".loading")).isVisible();
        assertThat(tab.main().innerText()).doesNotContain("%");

        tab.open("patients/8");
        assertThat(tab.probability()).hasText(percentOf("8"));
        held.get(0).resume();
        tab.awaitLoaded();
        assertThat(tab.probability()).hasText(percentOf("8"));
    }

    @Test
    void aChangeWhileThePageLoadsStartsItAgain() {
        tab.page.route(
                "**/evidence",
                route -> {
                    storePsa("7", 1, 19.5);
                    route.resume();
                },
                new Page.RouteOptions().setTimes(1));
        tab.open("patients/7");
        assertThat(tab.table("PSA results")).containsText("19.5");
        assertChanged();
    }

    @Test
    void comingBackToTheWindowShowsWhatOthersStored() {
        tab.open("patients/7").awaitLoaded();
        storeBiopsy("7", 1, 2);
        tab.page.evaluate("dispatchEvent(new Event('focus'))");
        assertChanged();
    }

    @Test
    void aWhatIfIsNeverComparedWithAnOlderRecord() {
        tab.open("patients/7").awaitLoaded();
        tab.button("What if…").click();
        storeBiopsy("7", 1, 2);
        Locator panel = tab.region("What if");
        panel.getByLabel("PSA (ng/mL)").fill("5");
        tab.button("Imagine this PSA").click();

        assertThat(panel).containsText("His real chance now" + percentOf("7"));
        assertThat(panel).not().containsText("Reclassified");
        assertChanged();
    }

    private void assertChanged() {
        assertThat(percentOf("7")).isNotEqualTo(first);
        assertThat(tab.probability()).hasText(percentOf("7"));
        assertThat(tab.table("The evidence, step by step").locator("tr").last()).containsText(percentOf("7"));
    }
}
