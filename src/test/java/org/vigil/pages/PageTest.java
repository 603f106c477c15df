package org.vigil.pages;

import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.web.util.UriUtils;
import org.vigil.testing.Client;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** Gives each test an empty site, a client of its API, and a tab in which the administrator is signed in. */
@ExtendWith(Chromium.class)
abstract class PageTest {

    TestService service;
    Client api;
    Tab tab;
    LocalDate today;

    @BeforeEach
    void openTab() {
        service = TestService.shared().reset();
        api = service.client();
        today = LocalDate.now(service.bean(Clock.class));
        tab = newTab().signedIn(TestService.ADMIN_KEY);
    }

    Tab newTab() {
        return Tab.inSharedProfile(service);
    }

    @AfterEach
    void closeTab() {
        tab.close();
    }

    /** A man of 66 with no results, diagnosed 40 months ago. */
    void storePatient(String id) {
        var fields = Map.of("birthDate", monthsAgo(800), "diagnosisDate", monthsAgo(40), "prostateVolumeCc", 45);
        api.put(path(id), fields).expect(201);
    }

    /** The same man with a slowly rising PSA and one biopsy, so that two of his years had none. */
    void storeFollowedPatient(String id) {
        storePatient(id);
        storePsa(id, 38, 4.1);
        storePsa(id, 20, 4.4);
        storePsa(id, 3, 4.8);
        storeBiopsy(id, 22, 1);
    }

    void storePsa(String id, int monthsAgo, double value) {
        api.post(path(id) + "/psa", Map.of("date", monthsAgo(monthsAgo), "valueNgMl", value))
                .expect(201);
    }

    void storeBiopsy(String id, int monthsAgo, int gradeGroup) {
        api.post(path(id) + "/biopsies", Map.of("date", monthsAgo(monthsAgo), "gradeGroup", gradeGroup))
                .expect(201);
    }

    void storeGleasonSeven(String id, int monthsAgo) {
        var biopsy = Map.of("date", monthsAgo(monthsAgo), "gradeGroup", 2, "gradeGroupAtLeast", true);
        api.post(path(id) + "/biopsies", biopsy).expect(201);
    }

    JsonNode stored(String id) {
        return api.get(path(id)).expect(200).json();
    }

    JsonNode prediction(String id) {
        return api.get(path(id) + "/prediction").expect(200).json();
    }

    /** His probability as the API gives it now. */
    String percentOf(String id) {
        return percent(prediction(id).get("probabilityAggressive"));
    }

    /** The figure that his page leads with, as the API gives it now. */
    String figureOf(String id) {
        return percent(prediction(id).at("/headline/probability"));
    }

    void useModel(String name) {
        api.post("/api/v1/models/" + name + "/activation", null).expect(200);
    }

    /** Adds one result of any kind, by the name of its list. */
    void store(String id, String list, int monthsAgo, Map<String, ?> values) {
        Map<String, Object> result = new HashMap<>(values);
        result.put("date", monthsAgo(monthsAgo));
        api.post(path(id) + "/" + list, result).expect(201);
    }

    /** Gives the man of {@link #storePatient} further fields, such as his surgery. */
    void storeFields(String id, Map<String, ?> more) {
        Map<String, Object> fields = new HashMap<>(more);
        fields.putAll(Map.of("birthDate", monthsAgo(800), "diagnosisDate", monthsAgo(40), "prostateVolumeCc", 45));
        api.put(path(id), fields).expect(200);
    }

    String keyOf(String role) {
        return api.post("/api/v1/keys", Map.of("name", "A " + role, "role", role))
                .expect(201)
                .json()
                .get("key")
                .asString();
    }

    String monthsAgo(int months) {
        return today.minusMonths(months).toString();
    }

    /** That date as the pages write it, with spaces that do not break. */
    String dayMonthsAgo(int months) {
        return today.minusMonths(months).format(DateTimeFormatter.ofPattern("d\u00a0MMM\u00a0yyyy", Locale.US));
    }

    static String percent(JsonNode probability) {
        return Math.round(100 * probability.asDouble()) + "%";
    }

    static String path(String id) {
        return "/api/v1/patients/" + UriUtils.encode(id, "UTF-8");
    }
}
