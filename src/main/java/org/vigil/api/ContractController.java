package org.vigil.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Publishes the contract, and a page for browsing it. */
@RestController
class ContractController {

    private final Contract contract;

    ContractController(Contract contract) {
        this.contract = contract;
    }

    @GetMapping(path = "/openapi.json", produces = MediaType.APPLICATION_JSON_VALUE)
    byte[] contract() {
        return contract.json().getBytes(UTF_8);
    }

    @GetMapping(path = "/api-docs", produces = MediaType.TEXT_HTML_VALUE)
    Resource page() {
        return new ClassPathResource("api-docs/index.html");
    }

    @GetMapping(path = "/api-docs/start.js", produces = "text/javascript")
    Resource script() {
        return new ClassPathResource("api-docs/start.js");
    }
}
