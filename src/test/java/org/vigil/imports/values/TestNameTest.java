package org.vigil.imports.values;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TestNameTest {

    @Test
    void knowsTotalPsa() {
        assertAll(
                TestName.TOTAL_PSA,
                "PSA|PSA, total|tPSA|PSAT|S-PSA|Total PSA (ng/mL)|PSA, ultrasensitive|PSA screen|Gesamt-PSA|2857-1"
                        + "|PSA 3rd generation|Prostate-specific antigen (PSA)|Elecsys total PSA|PSA SerPl-mCnc"
                        + "|Prostate specific Ag [Mass/volume] in Serum or Plasma by Detection limit <= 0.01 ng/mL"
                        + "|Antigène prostatique spécifique");
    }

    @Test
    void knowsOtherPsaTests() {
        assertAll(
                TestName.OTHER_PSA,
                "PSAF|PSA-F|PSA F/T|f/t PSA|fPSA|Freies PSA|PSA libre|PSADT|PSAD|PSAV|PSA, free|% free PSA|PSA %"
                        + "|PSA free/total|[-2]proPSA|p2PSA|cPSA|10886-0");
    }

    @Test
    void guessesAtNoOtherName() {
        assertAll(TestName.UNKNOWN_PSA, "PSA2|PSAP|PSA-L|PSA nadir|PSA (nmol/L)|U-PSA|Prostate specific membrane Ag");
        assertAll(TestName.PANEL, "PSA, total and free|PSA free + total|PSA with reflex to free");
        assertAll(TestName.UNRELATED, "Testosterone|Free testosterone|Prostatic acid phosphatase|LAB116");
    }

    private static void assertAll(TestName expected, String names) {
        assertThat(names.split("\\|", -1))
                .allSatisfy(name -> assertThat(TestName.of(name)).as(name).isEqualTo(expected));
    }
}
