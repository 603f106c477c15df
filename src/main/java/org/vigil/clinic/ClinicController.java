package org.vigil.clinic;

import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.vigil.api.Paging;

@RestController
@RequestMapping("/api/v1/clinic")
class ClinicController {
    private final ClinicList list;
    private final Histogram histogram;

    ClinicController(ClinicList list, Histogram histogram) {
        this.list = list;
        this.histogram = histogram;
    }

    @GetMapping
    ClinicList.ClinicPage list(
            @RequestParam(defaultValue = "") String search,
            @RequestParam(required = false) @Nullable Boolean overdue,
            @RequestParam(required = false) @Nullable Boolean reclassified,
            @RequestParam(required = false) @Nullable Boolean onSurveillance,
            @RequestParam(defaultValue = "id") Selection.Column sort,
            @RequestParam(defaultValue = "asc") Selection.Order order,
            Paging paging) {
        return list.page(new Selection(search.strip(), overdue, reclassified, onSurveillance, sort, order), paging);
    }

    @GetMapping("/distribution")
    Histogram.Distribution distribution() {
        return histogram.ofClinic();
    }
}
