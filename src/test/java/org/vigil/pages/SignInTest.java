package org.vigil.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vigil.access.BrowserSessions;
import org.vigil.testing.TestService;

class SignInTest extends PageTest {

    @Override
    Tab newTab() {
        return Tab.inNewProfile(service);
    }

    @Test
    void aKeyOpensThePageThatWasAskedForUntilSignOut() {
        storePatient("7");
        tab.page.context().clearCookies();
        tab.expectingRefusal(401).open("patients/7");
        assertThat(tab.heading()).hasText("Sign in");
        Locator key = tab.page.getByLabel("API key");
        key.fill("not-a-key");
        key.press("Enter");
        assertThat(tab.errorOf(key)).containsText("unknown or was revoked");
        tab.assertSound();

        key.fill(TestService.ADMIN_KEY);
        key.press("Enter");
        assertThat(tab.probability()).hasText(percentOf("7"));
        assertThat(tab.page.evaluate("localStorage.length + sessionStorage.length"))
                .isEqualTo(0);
        assertThat(tab.page.locator("body")).not().containsText("simulated");

        tab.button("Sign out").click();
        assertThat(tab.heading()).hasText("Sign in");
    }

    @Test
    void singleSignOnComesBackToThePageThatWasAskedFor() {
        storePatient("7");
        tab.page.context().clearCookies();
        // Stands in for the identity provider, which the access tests cover: it sets the cookie, and returns to /.
        String signedOut = "{\"signedIn\": false, \"demo\": false, \"oidcSignIn\": \"/oidc/sign-in\"}";
        tab.page.route(
                "**/api/v1/session",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("application/json")
                        .setBody(signedOut)));
        tab.page.route(
                "**/oidc/sign-in",
                route -> route.fulfill(
                        new Route.FulfillOptions().setContentType("text/html").setBody("<h1>Provider</h1>")));
        tab.open("sign-in?error=no_role");
        assertThat(tab.main()).containsText("Your account has no role");
        tab.open("patients/7").link("Sign in with your hospital account").click();
        assertThat(tab.heading()).hasText("Provider");
        tab.page.unrouteAll();

        tab.signedIn(TestService.ADMIN_KEY).open("");
        assertThat(tab.heading()).hasText("Patient 7");
    }

    @Test
    void aSessionThatEndsLosesNothingThatWasTyped() {
        storePatient("7");
        tab.expectingRefusal(401).open("patients/7").button("Add PSA").click();
        tab.dialog().getByLabel("Date").fill(monthsAgo(1));
        tab.dialog().getByLabel("PSA (ng/mL)").fill("6.2");
        tab.page.context().clearCookies();
        tab.button("Save").click();

        tab.page.getByLabel("API key").fill(TestService.ADMIN_KEY);
        tab.button("Sign in").click();
        assertThat(tab.table("PSA results")).containsText("6.2");
    }

    @Test
    void anIdlePageIsCoveredWithoutKeepingItsSessionAlive() {
        storeFollowedPatient("7");
        tab.installClock();
        tab.expectingRefusal(401).open("patients/7").awaitLoaded();
        List<String> requests = new ArrayList<>();
        tab.page.onRequest(request -> requests.add(request.url()));
        tab.idleFor(Duration.ofMinutes(28));
        assertThat(tab.probability()).isVisible();
        tab.idleFor(Duration.ofMinutes(2));
        assertThat(tab.dialog()).containsText("Are you still there?");
        tab.page.keyboard().press("Escape");
        assertThat(tab.probability()).isHidden();
        assertThat(requests).noneMatch(url -> url.contains("/api/"));
        tab.assertAccessible();

        // This session is still alive, as if another tab had used it.
        storeBiopsy("7", 1, 1);
        tab.button("Continue").click();
        assertThat(tab.probability()).hasText(percentOf("7"));
        tab.awaitLoaded();

        tab.button("Add PSA").click();
        tab.dialog().getByLabel("PSA (ng/mL)").fill("6.2");
        endAllSessions();
        tab.idleFor(Duration.ofMinutes(31));
        tab.button("Continue").click();
        tab.page.getByLabel("API key").fill(TestService.ADMIN_KEY);
        assertThat(tab.probability()).isHidden();
        tab.button("Sign in").click();
        assertThat(tab.probability()).isVisible();
        assertThat(tab.dialog().getByLabel("PSA (ng/mL)")).hasValue("6.2");

        // As if it had been used all day: the session that began just now reaches its greatest age.
        tab.page.evaluate("""
                import(new URL('api/client.js', document.querySelector('[type=module]').src)).then(({credentials}) => {
                  Object.defineProperty(credentials, 'usedAt', {get: () => Date.now(), set() {}});
                })""");
        tab.idleFor(Duration.ofHours(11));
        assertThat(tab.probability()).isVisible();
        tab.idleFor(Duration.ofHours(1));
        assertThat(tab.probability()).isHidden();
    }

    @Test
    void aReaderIsOfferedNoChange() {
        storeFollowedPatient("7");
        tab.signedIn(keyOf("reader")).open("patients/7").awaitLoaded();
        assertThat(tab.link("Model")).isVisible();
        assertThat(tab.link("New patient").or(tab.link("Import"))).hasCount(0);
        assertThat(tab.main().locator("button:visible")).hasText(new String[] {"What if…", "Outlook for 5 years"});

        tab.open("model");
        assertThat(tab.main()).containsText("An administrator can refit");
        assertThat(tab.button("Refit now")).hasCount(0);
        tab.open("import");
        assertThat(tab.heading()).hasText("You can only read");
    }

    @Test
    void aLaunchFromTheEhrShowsOnePatientAloneEvenBesideAnAdministratorsCookie() {
        storeFollowedPatient("7");
        storePatient("8");
        String launch = service.bean(BrowserSessions.class).launch("ehr", "7").substring("/#/".length());
        tab.installClock();
        tab.open(launch);
        assertThat(tab.probability()).hasText(percentOf("7"));
        tab.awaitLoaded();
        assertThat(tab.page.url()).doesNotContain("launch");
        assertThat(tab.page.locator("nav")).hasCount(0);
        assertThat(tab.page.locator("button:visible")).hasText(new String[] {"What if…", "Outlook for 5 years"});

        for (String address : new String[] {"patients/8", "patients/8/handout"}) {
            tab.open(address).page.reload();
            assertThat(tab.heading()).hasText("This tab was opened for another patient");
            assertThat(tab.main().innerText()).doesNotContain("%");
        }
        tab.assertSound();
        tab.open("?search=8");
        assertThat(tab.heading()).hasText("This tab was opened for one patient");
        tab.link("Back to this tab’s patient").click();
        assertThat(tab.probability()).hasText(percentOf("7"));
        tab.awaitLoaded();

        endAllSessions();
        tab.expectingRefusal(401).idleFor(Duration.ofMinutes(31));
        assertThat(tab.probability()).isHidden();
        tab.button("Continue").click();
        assertThat(tab.heading()).hasText("This session has ended");
        assertThat(tab.heading()).isVisible();

        tab.open(launch);
        assertThat(tab.heading()).hasText("This session has ended");
        tab.page.reload();
        assertThat(tab.heading()).hasText("This session has ended");
    }

    @Test
    void theDemoNeedsNoKeyAndSaysEverywhereThatItIsSimulated() {
        try (TestService demo = TestService.start(Map.of("vigil.demo", true));
                Tab visitor = Tab.inNewProfile(demo)) {
            api = demo.client();
            storeFollowedPatient("7");
            for (String address : new String[] {"", "patients/7", "new-patient", "import", "model"}) {
                visitor.open(address).awaitLoaded();
                assertThat(visitor.link("Import")).isVisible();
                assertThat(visitor.page.getByText("every patient here is simulated"))
                        .isVisible();
            }
            visitor.open("patients/7/handout");
            assertThat(visitor.page.locator(".sheet")).containsText("this patient is simulated");
        }
    }

    private void endAllSessions() {
        service.sql()
                .sql("update browser_sessions set last_used_at = now() - interval '31 minutes'")
                .update();
    }
}
