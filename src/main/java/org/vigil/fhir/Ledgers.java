package org.vigil.fhir;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Stores each patient's ledger. It is written only while the patient is locked. */
@Component
class Ledgers {

    private final JdbcClient jdbc;
    private final JsonMapper json;

    Ledgers(JdbcClient jdbc, JsonMapper json) {
        this.jdbc = jdbc;
        this.json = json;
    }

    Ledger of(String patientId) {
        return jdbc.sql("select ledger from ehr_ledgers where patient_id = ?")
                .param(patientId)
                .query(String.class)
                .optional()
                .map(this::read)
                .orElse(Ledger.EMPTY);
    }

    void save(String patientId, Ledger ledger) {
        jdbc.sql("""
                        insert into ehr_ledgers (patient_id, ledger) values (?, ?::jsonb)
                        on conflict (patient_id) do update set ledger = excluded.ledger
                        where ehr_ledgers.ledger <> excluded.ledger""").params(patientId, json.writeValueAsString(ledger)).update();
    }

    Ledger read(String text) {
        JsonNode stored = json.readTree(text);
        if (stored.path("format").asInt(0) != Ledger.FORMAT) {
            throw new IllegalStateException("A later version of Vigil wrote this EHR ledger");
        }
        try {
            return json.treeToValue(stored, Ledger.class);
        } catch (JacksonException e) {
            // Not the sender's fault, which a JSON exception would be taken for.
            throw new IllegalStateException("A stored EHR ledger cannot be read", e);
        }
    }
}
