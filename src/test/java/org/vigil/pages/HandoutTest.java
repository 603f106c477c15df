package org.vigil.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Media;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class HandoutTest extends PageTest {

    private static final Pattern PDF_PAGE = Pattern.compile("/Type /Page\\b");

    @Test
    void tellsThePatientHisChanceOnOnePage() {
        storeFollowedPatient("7");
        tab.countingPrints().open("patients/7").link("Handout").click();
        Locator sheet = tab.page.locator(".sheet");
        assertThat(sheet).containsText("Chance that your cancer is aggressive" + percentOf("7"));
        assertThat(sheet).containsText("4.8 ng/mL, on " + dayMonthsAgo(3));
        assertThat(sheet).containsText("starter model");
        tab.assertSound();
        assertOnePage();
        tab.button("Print").click();
        awaitPrints(1);

        storeBiopsy("7", 1, 2);
        storeGleasonSeven("7", 1);
        tab.button("Print").click();
        assertThat(tab.main()).containsText("Not printed");
        assertThat(tab.probability()).hasText(percentOf("7"));
        assertThat(sheet).containsText("Latest biopsy: grade group 2 or 3");
        assertThat(sheet.locator("text.higher")).hasText("Grade group 2 or 3");
        assertThat(tab.page.evaluate("printed")).isEqualTo(1);
        tab.page.keyboard().press("Control+p");
        awaitPrints(2);
        assertThat(tab.main()).not().containsText("Not printed");

        storePsa("7", 0, 7.7);
        tab.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
        assertThat(sheet).containsText("Latest PSA: 7.7");

        tab.expectingRefusal("ERR_FAILED").page.route("**/patients/7", Route::abort);
        tab.button("Print").click();
        assertThat(tab.main()).containsText("Vigil cannot be reached");
        assertThat(sheet).hasCount(0);
        assertThat(tab.page.evaluate("printed")).isEqualTo(2);
    }

    @Test
    void aLongIdAndManyWarningsStillFit() {
        String id = "W".repeat(128);
        api.put(path(id), Map.of("birthDate", monthsAgo(1200), "diagnosisDate", monthsAgo(200)))
                .expect(201);
        for (int months = 14; months < 200; months += 12) {
            storePsa(id, months, months == 50 ? 0 : months == 86 ? 90 : 4);
        }
        storeBiopsy(id, 100, 1);
        tab.open("patients/" + id + "/handout");
        assertThat(tab.page.locator(".sheet")).containsText("Your tests are overdue");
        assertOnePage();

        storeBiopsy(id, 60, 4);
        // No history makes the starter model's weights unreliable for sure, so that warning is added on the way.
        tab.page.route("**/prediction?*", route -> {
            String unreliable = "\"warnings\":[{\"code\":\"unreliable_weights\",\"message\":\"\"},";
            String body = prediction(id).toString().replace("\"warnings\":[", unreliable);
            route.fulfill(new Route.FulfillOptions()
                    .setContentType("application/json")
                    .setBody(body));
        });
        tab.page.reload();
        assertThat(tab.page.locator(".sheet .notice.alert").last()).containsText("This estimate may be wrong");
        assertThat(tab.page.locator(".sheet")).containsText("A biopsy has found a higher grade");
        assertOnePage();
    }

    private void awaitPrints(int count) {
        tab.page.waitForCondition(() -> tab.page.evaluate("printed").equals(count));
    }

    private void assertOnePage() {
        tab.awaitLoaded();
        for (String paper : List.of("A4", "Letter")) {
            String pdf = new String(tab.page.pdf(new Page.PdfOptions().setFormat(paper)), ISO_8859_1);
            assertThat(PDF_PAGE.matcher(pdf).results()).as("pages of %s", paper).hasSize(1);
        }
        // In print the sheet has a fixed height, so one page could also mean that its end is cut off.
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(tab.page.locator(".sheet").evaluate("it => it.scrollHeight - it.clientHeight"))
                .isEqualTo(0);
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(null));
    }
}
