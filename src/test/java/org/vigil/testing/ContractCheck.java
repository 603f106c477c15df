package org.vigil.testing;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.LevelResolver;
import com.atlassian.oai.validator.report.ValidationReport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.vigil.api.Contract;

/** Checks a response against the merged contract: its status, content type and body, undeclared properties included. */
final class ContractCheck {

    private static final OpenApiInteractionValidator VALIDATOR = validator();

    private ContractCheck() {}

    static void verify(Response response) {
        String method = response.raw().request().method();
        SimpleResponse.Builder answer = SimpleResponse.Builder.status(response.status());
        response.raw().headers().map().forEach(answer::withHeader);
        if (response.bytes().length > 0) {
            answer.withBody(response.text());
        }
        List<String> faults = faults(method, response.raw().uri().getRawPath(), answer.build());
        if (!faults.isEmpty()) {
            throw new AssertionError("The response breaks the contract: " + faults + "\n" + response);
        }
    }

    static List<String> faults(String method, String path, SimpleResponse response) {
        return VALIDATOR.validateResponse(path, Request.Method.valueOf(method), response).getMessages().stream()
                .filter(message -> message.getLevel() == ValidationReport.Level.ERROR)
                .map(message -> message.getMessage() + " " + String.join("; ", message.getAdditionalInfo()))
                .toList();
    }

    private static OpenApiInteractionValidator validator() {
        try {
            return OpenApiInteractionValidator.createForInlineApiSpecification(new Contract().json())
                    .withResolveCombinators(true)
                    .withLevelResolver(LevelResolver.create()
                            .withLevel("validation.request.path.missing", ValidationReport.Level.IGNORE)
                            .withLevel("validation.request.operation.notAllowed", ValidationReport.Level.IGNORE)
                            .build())
                    .build();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
