package org.vigil.cdshooks;

import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.vigil.api.Problem;
import tools.jackson.databind.JsonNode;

/** The cards that were shown, and what clinicians did with them. */
@Component
class Feedback {

    private static final int MOST_ITEMS = 1000;
    private static final int LONGEST_TEXT = 4000;

    private final JdbcClient jdbc;

    Feedback(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void expect(Card card, @Nullable String patientId) {
        jdbc.sql("insert into cds_cards (uuid, patient_id) values (?, (select id from patients where id = ?))")
                .param(card.uuid())
                .param(patientId)
                .update();
    }

    @Transactional
    void store(JsonNode body) {
        JsonNode items = body.path("feedback");
        if (!items.isArray() || items.isEmpty() || items.size() > MOST_ITEMS) {
            throw Problem.invalid("feedback", "Give a list of 1 to %d items.".formatted(MOST_ITEMS));
        }
        for (int i = 0; i < items.size(); i++) {
            try {
                storeItem(items.get(i));
            } catch (Problem fault) {
                throw Problem.invalid(List.of(fault.errors().get(0).under("feedback[" + i + "]")));
            }
        }
    }

    private void storeItem(JsonNode item) {
        UUID card = card(HookCall.required(item, "card"));
        String outcome = HookCall.required(item, "outcome");
        if (!List.of("accepted", "overridden").contains(outcome)) {
            throw Problem.invalid("outcome", "Give accepted or overridden.");
        }
        // A comment on a man who is not stored could never be erased with him, so it is not kept.
        jdbc.sql("""
                        insert into cds_feedback (card, outcome, outcome_at, reason_code, comment)
                        select uuid, ?, ?, ?, case when patient_id is not null then ? end from cds_cards where uuid = ?
                        on conflict do nothing""")
                .param(outcome)
                .param(time(HookCall.required(item, "outcomeTimestamp")))
                .param(shortText(item, "overrideReason.reason.code"))
                .param(shortText(item, "overrideReason.userComment"))
                .param(card)
                .update();
    }

    private UUID card(String text) {
        boolean wellFormed = text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
        return jdbc.sql("select uuid from cds_cards where uuid = ?")
                .param(wellFormed ? UUID.fromString(text) : null)
                .query(UUID.class)
                .optional()
                .orElseThrow(() -> Problem.invalid("card", "Give the uuid of a card that this service returned."));
    }

    private static OffsetDateTime time(String text) {
        try {
            return OffsetDateTime.parse(text.matches("\\d{4}-.*") ? text : "");
        } catch (DateTimeParseException e) {
            throw Problem.invalid("outcomeTimestamp", "Give a time such as 2024-05-01T09:30:00Z.");
        }
    }

    private static @Nullable String shortText(JsonNode item, String field) {
        String text = HookCall.text(item, field);
        if (Objects.toString(text, "").length() > LONGEST_TEXT) {
            throw Problem.invalid(field, "Give at most %d characters.".formatted(LONGEST_TEXT));
        }
        return text;
    }
}
