package org.vigil.fhir;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Condition;
import org.hl7.fhir.r4.model.Medication;
import org.hl7.fhir.r4.model.Procedure;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Type;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;

/** Reads what Conditions, Procedures and medications state. */
record Events(Codes codes, Resources resources) {

    private static final Pattern PROSTATE = Pattern.compile("prostat", Pattern.CASE_INSENSITIVE);

    Reading read(Condition condition) {
        if (!codes.of(condition.getCode()).contains(Meaning.PROSTATE_CANCER)) {
            return Reading.NOTHING;
        }
        boolean gone = condition.getClinicalStatus().getCoding().stream()
                .anyMatch(status -> "resolved".equals(status.getCode()) || "remission".equals(status.getCode()));
        return Reading.of(Kind.DIAGNOSIS).and(gone ? Reading.of(Kind.REMISSION) : Reading.NOTHING);
    }

    Reading read(Procedure procedure, Located at) {
        Set<Meaning> meanings = codes.of(procedure.getCode());
        if (meanings.contains(Meaning.BENIGN_SURGERY)) {
            return meanings.contains(Meaning.RADICAL_PROSTATECTOMY)
                    ? Reading.of(Kind.POSSIBLE_TREATMENT)
                    : Reading.fault(Reason.NOT_RADICAL);
        }
        if (meanings.contains(Meaning.RADICAL_PROSTATECTOMY)) {
            return Reading.of(Kind.RADICAL_PROSTATECTOMY);
        }
        if (meanings.contains(Meaning.TREATMENT)) {
            return Reading.of(Kind.TREATMENT);
        }
        if (meanings.contains(Meaning.PROSTATECTOMY)) {
            return Reading.of(Kind.POSSIBLE_TREATMENT);
        }
        if (meanings.contains(Meaning.RADIOTHERAPY)) {
            return radiotherapy(procedure, at);
        }
        boolean biopsy = meanings.contains(Meaning.PROSTATE_BIOPSY)
                || (meanings.contains(Meaning.BIOPSY)
                        && codes.of(procedure.getBodySite()).contains(Meaning.PROSTATE));
        return biopsy ? Reading.of(Kind.BIOPSY) : Reading.NOTHING;
    }

    Reading medication(@Nullable Type medication, Located at) {
        List<CodeableConcept> names = new ArrayList<>();
        if (medication instanceof CodeableConcept concept) {
            names.add(concept);
        } else if (medication instanceof Reference reference) {
            Optional<Medication> drug = resources.resolve(reference, at, Medication.class);
            if (drug.isEmpty()) {
                return Reading.fault(Reason.MEDICATION_MISSING);
            }
            names.add(drug.get().getCode());
            drug.get().getIngredient().stream()
                    .filter(Medication.MedicationIngredientComponent::hasItemCodeableConcept)
                    .forEach(ingredient -> names.add(ingredient.getItemCodeableConcept()));
        }
        return codes.of(names).contains(Meaning.TREATMENT) ? Reading.of(Kind.TREATMENT) : Reading.NOTHING;
    }

    /** Most radiotherapy codes name no organ. The reason or site decides, of this session or of its course. */
    private Reading radiotherapy(Procedure session, Located at) {
        List<Procedure> procedures = new ArrayList<>(List.of(session));
        session.getPartOf()
                .forEach(
                        course -> resources.resolve(course, at, Procedure.class).ifPresent(procedures::add));
        List<CodeableConcept> targets = new ArrayList<>();
        boolean linkMissing = false;
        for (Procedure procedure : procedures) {
            targets.addAll(procedure.getBodySite());
            targets.addAll(procedure.getReasonCode());
            for (Reference reason : procedure.getReasonReference()) {
                Optional<Condition> condition = resources.resolve(reason, at, Condition.class);
                condition.ifPresent(found -> targets.add(found.getCode()));
                linkMissing |= condition.isEmpty();
            }
        }
        Set<Meaning> meanings = codes.of(targets);
        if (meanings.contains(Meaning.PROSTATE) || meanings.contains(Meaning.PROSTATE_CANCER)) {
            return Reading.of(Kind.TREATMENT);
        }
        if (linkMissing) {
            return Reading.of(Kind.POSSIBLE_TREATMENT).and(Reading.fault(Reason.LINK_MISSING));
        }
        boolean elsewhere =
                meanings.contains(Meaning.OTHER_ORGAN) && targets.stream().noneMatch(Events::mentionsProstate);
        return elsewhere ? Reading.fault(Reason.OTHER_ORGAN) : Reading.of(Kind.POSSIBLE_TREATMENT);
    }

    private static boolean mentionsProstate(CodeableConcept concept) {
        return PROSTATE.matcher(String.valueOf(concept.getText())).find()
                || concept.getCoding().stream()
                        .anyMatch(coding -> PROSTATE.matcher(String.valueOf(coding.getDisplay()))
                                .find());
    }
}
