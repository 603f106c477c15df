package org.vigil.mcmc;

import java.util.Arrays;

/** Draws laid out by parameter, one chain after another. The arrays are shared: do not write to them. */
public record Draws(int chains, double[][] byParameter) {

    public int count() {
        return byParameter[0].length;
    }

    public int perChain() {
        return count() / chains;
    }

    public double[] of(int parameter) {
        return byParameter[parameter];
    }

    public double[][] byChain(int parameter) {
        double[][] split = new double[chains][];
        Arrays.setAll(split, chain -> Arrays.copyOfRange(of(parameter), chain * perChain(), (chain + 1) * perChain()));
        return split;
    }

    /** Every parameter's value in one draw. */
    public double[] draw(int index) {
        return Arrays.stream(byParameter).mapToDouble(values -> values[index]).toArray();
    }

    public static Draws ofRows(int chains, double[][] rows) {
        double[][] byParameter = new double[rows[0].length][rows.length];
        for (int draw = 0; draw < rows.length; draw++) {
            for (int parameter = 0; parameter < byParameter.length; parameter++) {
                byParameter[parameter][draw] = rows[draw][parameter];
            }
        }
        return new Draws(chains, byParameter);
    }
}
