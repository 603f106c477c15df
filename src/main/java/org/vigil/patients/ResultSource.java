package org.vigil.patients;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;

/** The link from another system's record to the result that it stands for. */
@Entity
@Table(name = "result_sources")
@IdClass(ResultSource.Key.class)
class ResultSource {

    record Key(String patientId, String kind, String source) {}

    /** @param lastSent the record's values as JSON, when it was last sent */
    record Link(long resultId, String lastSent) {}

    @Id
    private String patientId;

    @Id
    private String kind;

    @Id
    private String source;

    private long resultId;
    private String lastSent;

    protected ResultSource() {}

    ResultSource(Key key, Link link) {
        patientId = key.patientId();
        kind = key.kind();
        source = key.source();
        resultId = link.resultId();
        lastSent = link.lastSent();
    }

    String source() {
        return source;
    }

    Link link() {
        return new Link(resultId, lastSent);
    }

    void relink(Link link) {
        resultId = link.resultId();
        lastSent = link.lastSent();
    }
}
