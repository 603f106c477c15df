package org.vigil.fhir;

import java.util.Map;

/**
 * The reasons and sites that show radiotherapy to be for something else. Metastases, the pelvis and its organs as a
 * site, and codes such as "encounter for radiotherapy" are left out on purpose: they fit prostate cancer too.
 */
final class OtherOrgans {

    private static final String OTHER_PRIMARY_CANCERS = "C0* C1* C2* C3* C4* C5* C60* C62* C64* C65* C66* C67* C69*"
            + " C70* C71* C72* C73* C74* C75* C81* C82* C83* C84* C85* C86* C88* C90* C91* C92* C93* C94* C95* C96*";

    /** Lung, breast, brain, skin, larynx, oesophagus, stomach, liver, pancreas, kidney, thyroid. */
    private static final String ORGANS =
            "39607008 76752008 12738006 39937001 4596009 32849002 69695003 10200004 15776009 64033007 69748006";

    /** Of the lung (four codes), breast, colon, rectum and bladder. */
    private static final String CANCERS =
            "363358000 93880001 254637007 254632001 254837009 363406005 363351006 399326009";

    /** By system, as in a row of the code table. */
    static final Map<String, String> CODES = Map.of("icd10", OTHER_PRIMARY_CANCERS, "snomed", ORGANS + " " + CANCERS);

    private OtherOrgans() {}
}
