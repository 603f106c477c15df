package org.vigil.fhir;

import java.util.Locale;
import java.util.Set;
import org.vigil.model.prediction.Warning;

/** Why a resource was left out, or used with a reservation. No message holds anything that an EHR sent. */
enum Reason {
    NOT_NEEDED(Weight.NONE, "Vigil has no use for these, or does not know their codes."),
    NO_SUBJECT(Weight.NONE, "It names no patient that can be identified. Give it a subject."),
    UNKNOWN_MODIFIER(Weight.CAUTION, "A resource has a modifier extension, which may change its meaning."),
    NOT_TOTAL_PSA(Weight.NONE, "It is not total PSA in ng/mL, but free or complexed PSA, a ratio or a density."),
    CONFLICTING_CODES(Weight.CAUTION, "A resource has codes that contradict each other. Correct its coding."),
    NO_VALUE(Weight.NONE, "It has no value."),
    UNREADABLE_PSA(Weight.CAUTION, "A PSA result is not one possible number in ng/mL or ug/L, and was left out."),
    UNREADABLE_VALUE(Weight.NONE, "Its value or unit is not one that this measurement can have."),
    NO_DAY(Weight.CAUTION, "A result has no date, or only a year or a month, and was left out. Give the day."),
    IMPOSSIBLE_DATE(Weight.CAUTION, "A resource is dated in the future or before birth, and was left out."),
    NOT_FINAL(Weight.NONE, "Its status is not final, completed or confirmed."),
    PENDING_GRADE(Weight.CAUTION, "A pathology grade is not final yet, and was left out."),
    WITHDRAWN(Weight.NONE, "It was entered in error, cancelled, refuted, not done or deleted."),
    OLDER_VERSION(Weight.NONE, "Vigil has seen a later version. If this one is newer, give it meta.lastUpdated."),
    UNKNOWN_STATUS(Weight.CAUTION, "A result, biopsy or prescription has an unknown status, and was left out."),
    REUSED_ID(
            Weight.CAUTION,
            "A resource may be new or a version of an earlier one, and was left out. Give a new one its own id and"
                    + " identifier; give a correction those of its original and mark it as amended; or dismiss it."),
    SET_ASIDE(
            Weight.DECISIVE,
            "A treatment, or a grade that may be a reclassification, could not be told from an earlier resource and"
                    + " was left out. Send it with its own id and identifier, or as an amendment, or dismiss it."),
    NOTHING_TO_DELETE(Weight.NONE, "Vigil holds no such resource for the Bundle's patients."),
    UNREAD_DELETION(
            Weight.NONE,
            "This DELETE was not carried out. Name a result or event by its id, or by identifier=system|value alone."
                    + " A patient is erased through the API."),
    DIFFERING_PSAS(
            Weight.CAUTION, "One day has PSA results that differ widely, and all count. Retract any that is wrong."),
    DISMISSED(Weight.NONE, "A person has decided to leave it out."),
    REPORT(Weight.NONE, "A report counts through its Observations, which must be in the Bundle."),
    NOT_RADICAL(Weight.NONE, "A TURP, an enucleation or a subtotal prostatectomy does not end surveillance."),
    OTHER_ORGAN(Weight.NONE, "Its reason or site is another cancer or organ."),
    MEDICATION_MISSING(Weight.CAUTION, "A prescription's Medication was not sent, so hormone therapy may be missed."),
    LINK_MISSING(Weight.NONE, "The reason that it refers to is not in the Bundle."),
    SUPERSEDED(Weight.NONE, "An earlier diagnosis, or an earlier end of surveillance, takes its place."),
    NO_DIAGNOSIS_DAY(Weight.NONE, "It has no onset or asserted date to the day; recordedDate is not the diagnosis."),
    AMBIGUOUS_CORES(Weight.NONE, "The day's core counts do not give one possible total, and were left out."),
    NO_BIOPSY(Weight.NONE, "No graded biopsy of that day goes with it."),
    AFTER_SURVEILLANCE(Weight.NONE, "It was measured after surveillance ended."),
    CHANGED_IN_VIGIL(Weight.NONE, "It was corrected or retracted in Vigil since it first came, and that stands."),
    KEPT(Weight.NONE, "Vigil's record has another value, from another source, which was kept."),
    BEFORE_DIAGNOSIS(Weight.NONE, "It was before the diagnosis, so it did not treat this cancer."),
    WAITING(Weight.CAUTION, "Results from the EHR were held back and can now be used. Send or open his record again."),
    CONFLICT(Weight.CAUTION, "The EHR and Vigil's record disagree on a date or a value. Vigil's was kept."),
    GRADE_AT_LEAST(
            Weight.NONE,
            "Gleason 7 without its patterns is grade group 2 or 3. It is recorded as at least 2, which is all the model asks."),
    GRADE_ASSUMED(Weight.CAUTION, "No grade at diagnosis is on record, so grade group 1 is assumed."),
    UNGRADED_BIOPSY(
            Weight.CAUTION, "A biopsy has no coded grade, so it counts as not taken. Enter its result in Vigil."),
    UNPLACED_LOW_GRADE(
            Weight.CAUTION, "A low grade is not tied to a day's biopsy or radical prostatectomy, and was left out."),
    UNPLACED_GRADE(
            Weight.DECISIVE,
            "A grade that may be a reclassification is not tied to a day's biopsy or radical prostatectomy."
                    + " Give it a full date and a method, specimen or procedure, or enter it in Vigil."),
    UNCLEAR_GRADE(
            Weight.DECISIVE,
            "A grade is unreadable, incomplete or contradicts itself. Correct it, or enter it in Vigil."),
    GRADE_CONFLICT(Weight.DECISIVE, "The EHR and Vigil's record disagree on a grade. Correct the one that is wrong."),
    POSSIBLE_TREATMENT(
            Weight.DECISIVE,
            "A prostatectomy of unknown kind, radiotherapy of an unknown organ, or a treatment of unknown status may"
                    + " have ended surveillance. Code it more exactly, record the surgery or exit in Vigil, or dismiss it."),
    UNRECORDED_END(
            Weight.DECISIVE,
            "The EHR has a treatment or death, but Vigil's record ends later or not at all."
                    + " Record the surgery or exit in Vigil, or dismiss it."),
    REMISSION(Weight.DECISIVE, "The cancer is marked as resolved or in remission, but no treatment is on record."),
    HELD_BACK(Weight.NONE, "It follows a treatment that may have ended surveillance, and waits until that is settled."),
    UNDATED_END(
            Weight.FINAL,
            "A treatment or death has no possible date to the day. Give one, or record the surgery or exit in Vigil."),
    DIAGNOSIS_WITHDRAWN(
            Weight.FINAL, "The EHR has withdrawn the diagnosis. If he has no prostate cancer, erase him from Vigil.");

    /** The faults of a copy that was cut short. They take nothing away from an earlier, whole copy. */
    static final Set<Reason> SILENCES = Set.of(NO_VALUE, MEDICATION_MISSING, LINK_MISSING);

    static final String WARNING_PREFIX = "ehr_";

    /** What a reason means for a probability. */
    enum Weight {
        NONE,
        /** It is shown with a warning. */
        CAUTION,
        /** It could be far off until a person has decided. */
        DECISIVE,
        /** He is not on surveillance. */
        FINAL;

        boolean withholds() {
            return this == DECISIVE || this == FINAL;
        }
    }

    final Weight weight;
    final String message;

    Reason(Weight weight, String message) {
        this.weight = weight;
        this.message = message;
    }

    Warning warning() {
        return new Warning(WARNING_PREFIX + code(), message);
    }

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
