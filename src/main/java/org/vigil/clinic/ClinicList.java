package org.vigil.clinic;

import static java.util.stream.Collectors.toMap;
import static org.vigil.clinic.Edition.PATIENTS_AND_SUMMARIES;
import static org.vigil.clinic.Edition.UP_TO_DATE;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.vigil.access.AuditTrail;
import org.vigil.access.AuditTrail.ShownPrediction;
import org.vigil.api.Page;
import org.vigil.api.Paging;
import org.vigil.model.prediction.Warning;
import org.vigil.predictions.Caveats;
import tools.jackson.databind.json.JsonMapper;

/** Picks a page by the stored summaries, and shows none of them that is out of date. */
@Component
class ClinicList {
    record Counts(long patients, long onSurveillance, long overdue, long reclassified) {}

    record ClinicPage(
            @JsonUnwrapped Page<ClinicRow> rows,
            long fitId,
            boolean starterModel,
            LocalDate asOf,
            Counts counts,
            long pending,
            boolean provisional) {}

    private record Tally(Counts counts, long selected, long pending) {}

    /** The summary is null if it is out of date. */
    private record Picked(String id, @Nullable String summary) {}

    private final Summaries summaries;
    private final List<Caveats> caveats;
    private final AuditTrail audit;
    private final JdbcClient sql;
    private final JsonMapper json;

    ClinicList(Summaries summaries, List<Caveats> caveats, AuditTrail audit, JdbcClient sql, JsonMapper json) {
        this.summaries = summaries;
        this.caveats = caveats;
        this.audit = audit;
        this.sql = sql;
        this.json = json;
    }

    ClinicPage page(Selection selection, Paging paging) {
        Edition edition = summaries.currentEdition();
        Tally tally = tally(edition, selection);
        if (tally.pending() > 0 && summaries.refreshIfFew(edition)) {
            tally = tally(edition, selection);
        }
        List<Picked> picked = pick(edition, selection, paging);
        List<String> stale = picked.stream()
                .filter(one -> one.summary() == null)
                .map(Picked::id)
                .toList();
        Map<String, ClinicRow> refreshed = summaries.refresh(edition, stale).summaries().stream()
                .collect(toMap(summary -> summary.row().id(), Summary::row));
        List<ClinicRow> rows = picked.stream()
                .flatMap(one -> one.summary() == null
                        ? Stream.ofNullable(refreshed.get(one.id()))
                        : Stream.of(json.readValue(one.summary(), ClinicRow.class)))
                .map(this::withCaveats)
                .toList();
        audit(edition, rows);
        long pending = Math.max(tally.pending(), stale.size());
        return new ClinicPage(
                Page.of(rows, paging, tally.selected()),
                edition.fit().id(),
                edition.fit().starter(),
                edition.asOf(),
                tally.counts(),
                pending,
                pending > 0 && selection.restsOnSummaries());
    }

    private Tally tally(Edition edition, Selection selection) {
        return sql.sql("""
                        select count(*), count(*) filter (where s.on_surveillance), count(*) filter (where s.overdue),
                               count(*) filter (where s.reclassified), count(*) filter (where %s),
                               count(*) filter (where not %s) %s""".formatted(selection.condition(), UP_TO_DATE, PATIENTS_AND_SUMMARIES))
                .params(edition.parameters())
                .param("search", selection.search())
                .query((row, number) -> new Tally(
                        new Counts(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)),
                        row.getLong(5),
                        row.getLong(6)))
                .single();
    }

    private List<Picked> pick(Edition edition, Selection selection, Paging paging) {
        return sql.sql("select p.id, case when %s then s.summary end %s where %s order by %s offset :offset limit :size"
                        .formatted(UP_TO_DATE, PATIENTS_AND_SUMMARIES, selection.condition(), selection.ordering()))
                .params(edition.parameters())
                .param("search", selection.search())
                .param("offset", paging.offset())
                .param("size", paging.size())
                .query((row, number) -> new Picked(row.getString(1), row.getString(2)))
                .list();
    }

    /** These can change while his history does not, so they are never stored. */
    private ClinicRow withCaveats(ClinicRow row) {
        return row.outOfScope() != null
                ? row
                : row.withWarnings(caveats.stream()
                        .flatMap(source -> source.about(row.id()).stream())
                        .map(Warning::code));
    }

    private void audit(Edition edition, List<ClinicRow> rows) {
        List<ShownPrediction> shown = new ArrayList<>();
        List<String> withoutProbability = new ArrayList<>();
        for (ClinicRow row : rows) {
            Double probability = row.probabilityAggressive();
            if (probability == null) {
                withoutProbability.add(row.id());
            } else {
                shown.add(new ShownPrediction(
                        row.id(), edition.fit().id(), row.historyVersion(), edition.asOf(), probability));
            }
        }
        audit.predictionsShown(shown);
        audit.read(withoutProbability, "clinic_list");
    }
}
