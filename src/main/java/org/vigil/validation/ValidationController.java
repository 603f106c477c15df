package org.vigil.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.vigil.access.AuditTrail;
import org.vigil.api.Problem;
import org.vigil.fits.FitQueue;
import org.vigil.fits.FitView;
import org.vigil.fits.Fits;
import org.vigil.model.validation.ValidatedPatient;

@RestController
@RequestMapping("/api/v1")
class ValidationController {
    private final Validations validations;
    private final Fits fits;
    private final FitQueue queue;
    private final AuditTrail audit;

    record ComparisonRequest(
            @Nullable Comparison compare, @Nullable Long seed) {}

    record Queued(List<FitView> fits) {}

    ValidationController(Validations validations, Fits fits, FitQueue queue, AuditTrail audit) {
        this.validations = validations;
        this.fits = fits;
        this.queue = queue;
        this.audit = audit;
    }

    @GetMapping("/fits/{id}/validation")
    ValidationView validation(@PathVariable long id) {
        ValidationView validation = validations.of(id);
        audit.read(validation.patients().stream().map(ValidatedPatient::id).toList(), "validation");
        return validation;
    }

    @PostMapping("/fit-comparisons")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Queued compare(@RequestBody ComparisonRequest request) {
        Comparison comparison = request.compare();
        if (comparison == null) {
            throw Problem.invalid("compare", "Say what to compare: variants or priors.");
        }
        return new Queued(
                queue.submit(comparison.orders(fits.active().posterior().specification(), request.seed())));
    }
}
