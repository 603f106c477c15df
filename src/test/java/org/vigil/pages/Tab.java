package org.vigil.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.RequestOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.vigil.testing.TestService;

/** A browser tab on the app. Closing it fails the test on any console error, breach of policy or outside request. */
final class Tab implements AutoCloseable {

    private static final int TABLET_WIDTH = 768;

    private static BrowserContext sharedProfile;

    final Page page;
    private final String origin;
    private final List<String> faults = new ArrayList<>();
    private final List<String> expectedRefusals = new ArrayList<>();

    /** With no cookie, but with the app's files already fetched and compiled, as for someone who uses it daily. */
    static Tab inSharedProfile(TestService service) {
        if (sharedProfile == null) {
            sharedProfile = newProfile();
            // While one tab of a site stays open, later ones use its process.
            sharedProfile.newPage().navigate(service.address() + "/app/icon.svg");
        }
        sharedProfile.clearCookies();
        return new Tab(service, sharedProfile);
    }

    /** As on a first visit. */
    static Tab inNewProfile(TestService service) {
        return new Tab(service, newProfile());
    }

    /** At tablet width, and far west of Greenwich, where a date that is taken for an instant slips by a day. */
    private static BrowserContext newProfile() {
        return Chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(TABLET_WIDTH, 1024)
                        .setReducedMotion(ReducedMotion.REDUCE)
                        .setLocale("en-US")
                        .setTimezoneId("Pacific/Honolulu"));
    }

    private Tab(TestService service, BrowserContext profile) {
        origin = service.address().toString();
        page = profile.newPage();
        page.setDefaultTimeout(Chromium.PATIENCE_MILLISECONDS);
        page.onPageError(faults::add);
        page.onConsoleMessage(this::record);
        page.onRequest(request -> {
            if (!request.url().startsWith(origin + "/") && !request.url().startsWith("data:")) {
                faults.add("A request to another origin: " + request.url());
            }
        });
    }

    /** Chromium reports a breach of the content security policy, and every refused request, as a console error. */
    private void record(ConsoleMessage message) {
        boolean expected = message.text().startsWith("Failed to load resource")
                && expectedRefusals.stream().anyMatch(message.text()::contains);
        if (message.type().equals("error") && !expected) {
            faults.add(message.text() + " at " + message.location());
        }
    }

    /** Allows requests to end with this status, or this network error. */
    Tab expectingRefusal(Object status) {
        expectedRefusals.add(String.valueOf(status));
        return this;
    }

    Tab signedIn(String key) {
        var options = RequestOptions.create().setHeader("Authorization", "Bearer " + key);
        assertThat(page.request().post(origin + "/api/v1/session", options)).isOK();
        return this;
    }

    /** Goes to an address within the app, such as {@code patients/7}. */
    Tab open(String address) {
        page.navigate(origin + "/#/" + address);
        return this;
    }

    /** Counts in {@code window.printed} instead, since a real print waits for a person. */
    Tab countingPrints() {
        page.addInitScript("window.printed = 0; window.print = () => window.printed++");
        return this;
    }

    void installClock() {
        assertThat(page.context())
                .as("a profile has one clock for all its tabs")
                .isNotSameAs(sharedProfile);
        page.clock().install();
    }

    /** Moves the tab's clock, once that is installed. The service's stays. */
    void idleFor(Duration time) {
        page.clock().fastForward(time.toMillis());
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator link(String name) {
        return role(AriaRole.LINK, name);
    }

    Locator region(String name) {
        return role(AriaRole.REGION, name);
    }

    Locator table(String name) {
        return role(AriaRole.TABLE, name);
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator heading() {
        return page.locator("h1");
    }

    Locator main() {
        return page.locator("main");
    }

    Locator dialog() {
        return page.locator("dialog[open]").last();
    }

    Locator probability() {
        return page.locator(".probability");
    }

    /** The error that a screen reader gives with this field. */
    Locator errorOf(Locator field) {
        assertThat(field).hasAttribute("aria-invalid", "true");
        return page.locator("#" + field.getAttribute("aria-describedby").split(" ", -1)[0]);
    }

    /** Opens one of the folded explanations of a patient's page. */
    Locator unfold(String title) {
        role(AriaRole.HEADING, title).click();
        assertThat(region(title).locator("details > .stack").first()).isVisible();
        awaitLoaded();
        return region(title);
    }

    /** Pastes as the browser does, without the clipboard that tests would share. */
    void paste(Locator target, String text) {
        target.evaluate("""
        (target, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData('text/plain', text);
            target.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
        }""", text);
    }

    void awaitLoaded() {
        assertThat(heading()).isVisible();
        assertThat(page.locator(".loading, .chart-frame > svg:empty")).hasCount(0);
    }

    /** What holds for every page: all of it loaded, nothing that axe faults, and no sideways scrolling. */
    void assertSound() {
        awaitLoaded();
        assertThat(main().innerText()).doesNotContain("undefined", "NaN", "[object", "could not be loaded");
        assertAccessible();
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(page.viewportSize().width);
    }

    void assertAccessible() {
        assertThat(Axe.violations(page)).isEmpty();
    }

    @Override
    public void close() {
        if (page.context().equals(sharedProfile)) {
            page.close();
        } else {
            page.context().close();
        }
        assertThat(faults).isEmpty();
    }
}
