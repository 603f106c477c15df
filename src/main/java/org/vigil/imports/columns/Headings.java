package org.vigil.imports.columns;

import java.util.List;

/** The common names of each table's columns. */
final class Headings {

    private static final String GROUP = "((who)?isup(grade|group|gradegroup|gg)?|(gleason)?gradegroup(isup)?|ggg?)";
    private static final String GLEASON = "((total)?gleason(score|sum|grade|total)?|gs)";
    private static final String DIAGNOSIS = "(diagnosis|diagnostic|dx|initial|baseline)";
    private static final String OPERATION = "(surgery|surgical|(radical)?prostatectomy|rp|rarp|operation)";
    private static final String SPECIMEN = "(" + OPERATION + "(pathology)?|final(pathology)?|pathologic(al)?)";
    private static final String BIOPSY = "(biopsy|bx)";
    private static final String NUMBER_OF = "(n|no|num|number)?(of)?";

    private static final Heading ID = Heading.of(
                    Field.PATIENT_ID,
                    "(patient|pat|pt|subject|participant)(id|identifier|no|nr|num|number|mrn)|mrn"
                            + "|(medicalrecord|hospital|nhs)(no|number)(mrn)?")
            .orElse("id|pid|patient|subject|studyid|recordid");

    private static final Heading VOLUME = Heading.of(
                    Field.PROSTATE_VOLUME_CC, "(prostate|prostatic|gland|trus|mri)+(volume|vol|size)")
            .orElse("volume|vol")
            .resembling("vol");

    private static final Heading STATUS =
            Heading.of(Field.STATUS, "(result|report|observation)status").orElse("status");

    static final List<Heading> PATIENTS = List.of(
            ID,
            Heading.of(Field.BIRTH_DATE, dateOf("birth") + "|dob|dateofbirthdob|birthday|born")
                    .resembling("birth|dob"),
            Heading.of(Field.DIAGNOSIS_DATE, dateOf("(initial)?(diagnosis|dx|diag)") + "|diagnosed(on)?")
                    .resembling("(diag|dx).*date|date.*(diag|dx)"),
            Heading.of(Field.DIAGNOSIS_GRADE_GROUP, at(DIAGNOSIS, GROUP))
                    .orElse(BIOPSY + "?" + GROUP)
                    .resembling("isup|grade"),
            Heading.of(Field.DIAGNOSIS_GLEASON, at(DIAGNOSIS, GLEASON))
                    .orElse(BIOPSY + "?" + GLEASON)
                    .resembling("gleason"),
            VOLUME,
            Heading.of(Field.SURGERY_DATE, dateOf(OPERATION)).resembling("surg|prostatectomy|treat"),
            Heading.of(Field.SURGERY_GRADE_GROUP, at(SPECIMEN, GROUP)).resembling("isup|grade|pathol"),
            Heading.of(Field.SURGERY_GLEASON, at(SPECIMEN, GLEASON)).resembling("gleason"),
            Heading.of(Field.EXIT_DATE, dateOf("exit|offstudy")).resembling("exit|death|died|enddate|censor"),
            Heading.of(Field.EXIT_REASON, "(exit|offstudy)reason|reason(for|of)?(exit|offstudy)")
                    .resembling("reason"));

    static final List<Heading> PSA = List.of(
            ID,
            Heading.of(
                            Field.DATE,
                            dateOf("collection|collected|specimen|sample|draw|psa|test|lab|observation")
                                    + "|(collected|drawn)(on|at)?")
                    .orElse(dateOf("result|visit|service"))
                    .resembling("date"),
            Heading.of(
                            Field.PSA_NG_ML,
                            "(total|serum|t)?(psa|prostatespecificantigen(psa)?)(total)?(value|result|level)?")
                    .orElse("(test|lab|numeric)?(result|value|resultvalue)")
                    .resembling("psa"),
            Heading.of(Field.COMPARATOR, "(psa|result|value)?(comparator|operator|qualifier|modifier|prefix|sign)")
                    .resembling("limit|censor|undetect"),
            Heading.of(Field.UNIT, "(psa|result|value|test|reference)?(units?(ofmeasure)?|uom)")
                    .resembling("unit"),
            Heading.of(Field.TEST, "(lab)?(test|analyte|component|observation)(name|description)|analyte|component")
                    .orElse("test|labtest|loinc(code)?|resultname|parameter(name)?")
                    .orVaguely("(lab|local)?(test|analyte|component|observation|result)(code|type|desc|mnemonic)"
                            + "|(lab)?(order(ed|able)?|assay|panel|procedure|exam|investigation|analysis|marker|item)"
                            + "(name|code|description|test)|(test|lab)ordered|nameoftest|typeoftest|labname|loincname"
                            + "|orderable|assay|panel|procedure|exam(ination)?|investigation|analysis|(bio)?marker"),
            STATUS);

    static final List<Heading> BIOPSIES = List.of(
            ID,
            Heading.of(Field.DATE, dateOf(BIOPSY + "|procedure"))
                    .orElse(dateOf("collection|specimen|sample|visit|service"))
                    .resembling("date"),
            Heading.of(Field.GRADE_GROUP, "(biopsy|bx|highest|max|overall)?" + GROUP)
                    .orElse(BIOPSY + "?(grade|result)|pathology|histology")
                    .resembling("isup|grade"),
            Heading.of(Field.GRADE_GROUP_AT_LEAST, "atleast"),
            Heading.of(Field.GLEASON, "(biopsy|bx|highest|max|overall)?" + GLEASON)
                    .resembling("gleason"),
            Heading.of(Field.GLEASON_PRIMARY, pattern("primary", 1)),
            Heading.of(Field.GLEASON_SECONDARY, pattern("secondary", 2)),
            Heading.of(Field.POSITIVE_CORES, NUMBER_OF + "(pos(itive)?cores|cores(pos(itive)?|involved|withcancer))")
                    .resembling("pos.*core|core.*pos"),
            Heading.of(Field.TOTAL_CORES, "total" + NUMBER_OF + "cores|" + NUMBER_OF + "cores(total|taken|sampled)")
                    .orElse(NUMBER_OF + "cores"),
            Heading.of(
                            Field.MAX_CORE_PERCENT,
                            "(max|maximum|greatest|highest)(percent|pct)?(of)?(core|cancer|tumou?r|involvement)+"
                                    + "(percentage)?|(percent)?coreinvolvement")
                    .resembling("percent|involve"),
            Heading.of(Field.PROCEDURE, "(procedure|specimen|sample)(type|name)")
                    .orElse("procedure|typeof(procedure|specimen)")
                    .orVaguely("specimen"),
            VOLUME,
            STATUS);

    private Headings() {}

    private static String dateOf(String event) {
        return "(" + event + ")(date|dt)|date(of)?(" + event + ")";
    }

    private static String at(String occasion, String grade) {
        return occasion + grade + "|" + grade + "(at)?" + occasion;
    }

    private static String pattern(String rank, int number) {
        return rank + "(gleason)?(pattern|grade)?|gleason(pattern|grade)?(" + rank + "|" + number + ")(pattern|grade)?";
    }
}
