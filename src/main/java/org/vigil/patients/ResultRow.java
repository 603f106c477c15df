package org.vigil.patients;

import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/** The values that a result had from the version that added them until the one that removed them. */
@MappedSuperclass
@IdClass(ResultRow.Key.class)
abstract class ResultRow<T extends ResultInput<T>> {

    record Key(String patientId, long id, long addedIn) {}

    @Id
    private String patientId;

    @Id
    private long id;

    @Id
    private long addedIn;

    private @Nullable Long removedIn;

    protected ResultRow() {}

    ResultRow(Key key) {
        this.patientId = key.patientId();
        this.id = key.id();
        this.addedIn = key.addedIn();
    }

    abstract T values();

    long id() {
        return id;
    }

    long addedIn() {
        return addedIn;
    }

    @Nullable
    Long removedIn() {
        return removedIn;
    }

    boolean heldAt(long version) {
        return addedIn <= version && (removedIn == null || removedIn > version);
    }

    void removeIn(long version) {
        removedIn = version;
    }
}
