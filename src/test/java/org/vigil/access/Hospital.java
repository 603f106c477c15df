package org.vigil.access;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.vigil.testing.TestService;

/** A second instance on the shared service's database, with every access setting in use. It starts with its issuer down. */
final class Hospital implements BeforeAllCallback, AfterAllCallback {

    static final String FRONTEND = "https://portal.example.org";
    static final String EHR = "https://ehr.example.org";

    MockIssuer issuer;
    TestService service;

    @Override
    public void beforeAll(ExtensionContext context) {
        issuer = new MockIssuer();
        issuer.down = true;
        Map<String, Object> settings = new HashMap<>(issuer.settings());
        settings.put("vigil.browser.allowed-origins", FRONTEND);
        settings.put("vigil.browser.frame-ancestors", EHR);
        settings.put("vigil.demo", true);
        // A demo starts only on a database that is marked as one.
        TestService shared = TestService.shared();
        shared.sql().sql("insert into demo default values").update();
        try {
            service = TestService.start(shared.database(), settings);
        } finally {
            shared.sql().sql("delete from demo").update();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        service.close();
        issuer.close();
    }
}
