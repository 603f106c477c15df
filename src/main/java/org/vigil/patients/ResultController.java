package org.vigil.patients;

import java.util.function.Function;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/patients/{id}")
class ResultController {

    private final PatientWriter writer;

    ResultController(PatientWriter writer) {
        this.writer = writer;
    }

    @PostMapping("/psa")
    ResponseEntity<PatientView.Result<PsaInput>> addPsa(
            @PathVariable String id, @RequestBody PsaInput psa, @RequestHeader HttpHeaders headers) {
        return answer(change(id, headers, chart -> chart.psa().add(chart.checked(psa))));
    }

    @PutMapping("/psa/{resultId}")
    ResponseEntity<PatientView.Result<PsaInput>> correctPsa(
            @PathVariable String id,
            @PathVariable long resultId,
            @RequestBody PsaInput psa,
            @RequestHeader HttpHeaders headers) {
        return answer(change(id, headers, chart -> chart.psa().correct(resultId, chart.checked(psa))));
    }

    @DeleteMapping("/psa/{resultId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void retractPsa(@PathVariable String id, @PathVariable long resultId, @RequestHeader HttpHeaders headers) {
        change(id, headers, chart -> chart.psa().retract(resultId));
    }

    @PostMapping("/biopsies")
    ResponseEntity<PatientView.Result<BiopsyInput>> addBiopsy(
            @PathVariable String id, @RequestBody BiopsyInput biopsy, @RequestHeader HttpHeaders headers) {
        return answer(change(id, headers, chart -> chart.biopsies().add(chart.checked(biopsy))));
    }

    @PutMapping("/biopsies/{resultId}")
    ResponseEntity<PatientView.Result<BiopsyInput>> correctBiopsy(
            @PathVariable String id,
            @PathVariable long resultId,
            @RequestBody BiopsyInput biopsy,
            @RequestHeader HttpHeaders headers) {
        return answer(change(id, headers, chart -> chart.biopsies().correct(resultId, chart.checked(biopsy))));
    }

    @DeleteMapping("/biopsies/{resultId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void retractBiopsy(@PathVariable String id, @PathVariable long resultId, @RequestHeader HttpHeaders headers) {
        change(id, headers, chart -> chart.biopsies().retract(resultId));
    }

    private <R> R change(String id, HttpHeaders headers, Function<Chart, R> edit) {
        return writer.changeAndGet(id, chart -> {
                    if (chart.fields().isEmpty()) {
                        throw PatientIds.unknown();
                    }
                    Preconditions.check(headers, chart);
                    return edit.apply(chart);
                })
                .result();
    }

    private static <T> ResponseEntity<PatientView.Result<T>> answer(Results.Written<T> written) {
        return ResponseEntity.status(written.outcome() == Outcome.CREATED ? HttpStatus.CREATED : HttpStatus.OK)
                .body(new PatientView.Result<>(written.id(), written.values()));
    }
}
