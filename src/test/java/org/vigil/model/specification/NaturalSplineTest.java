package org.vigil.model.specification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Each row is x, then the columns of {@code splines::ns(x, knots, Boundary.knots)} in R 4.2.2. */
class NaturalSplineTest {

    @Test
    void threeKnotsInsideAndBeyondTheBoundary() {
        assertBasis(new NaturalSpline(new double[] {2, 4, 6}, 1, 20), new double[][] {
            {-1, 0, 0.554072351998875, -1.18729789714045, 0.633225545141571},
            {1, 0, 0, 0, 0},
            {1.5, 0.00833333333333333, -0.131592183599733, 0.281983250570856, -0.150391066971123},
            {2, 0.0666666666666667, -0.22162894079955, 0.474919158856178, -0.253290218056628},
            {5, 0.803125, 0.13666043121422, 0.0732276473981001, -0.0380130786123201},
            {6, 0.680555555555556, 0.264628533859303, 0.0996055226824457, -0.0447896120973044},
            {13.25, 0.0762765066964286, 0.411366428043111, 0.30340963123415, 0.20894743402631},
            {20, 0, -0.165680473372781, 0.355029585798817, 0.810650887573965},
            {27, 0, -0.880177514792899, 0.386094674556213, 1.49408284023669},
        });
    }

    @Test
    void oneKnot() {
        assertBasis(new NaturalSpline(new double[] {69.8}, 46.8, 89.5), new double[][] {
            {40, -0.234860689597684, 0.160713965477902},
            {46.8, 0, 0},
            {60, 0.413871358654644, -0.245679795241763},
            {69.8, 0.572015162240033, -0.192889241112949},
            {80, 0.519905213426804, 0.203834743370228},
            {95, 0.248566948842083, 1.09432998853274},
        });
    }

    @Test
    void twoKnotsOnTheScaleOfDates() {
        assertBasis(new NaturalSpline(new double[] {11126, 12523}, 6437, 13786), new double[][] {
            {6000, 0.0287259890029702, -0.0892256966418465, 0.0604997076388763},
            {12000, 0.630575204000738, 0.329884360405888, -0.177881822138452},
            {12600, 0.618939636826457, 0.291586472543554, 0.0219059266566656},
            {15000, -1.1360795102453, 0.645162247579019, 1.49091726266628},
        });
    }

    @Test
    void noKnots() {
        assertBasis(new NaturalSpline(new double[0], 0, 2), new double[][] {
            {-1, -0.400891862868637},
            {0.5, 0.200445931434318},
            {3, 1.20267558860591},
        });
    }

    private static void assertBasis(NaturalSpline spline, double[][] rows) {
        for (double[] row : rows) {
            assertThat(spline.at(row[0]))
                    .as("at %s", row[0])
                    .containsExactly(Arrays.copyOfRange(row, 1, row.length), within(1e-13));
        }
    }
}
