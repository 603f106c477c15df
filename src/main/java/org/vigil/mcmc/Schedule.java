package org.vigil.mcmc;

/**
 * How one chain is run.
 *
 * @param thinning the transitions made for each draw that is kept
 */
public record Schedule(int warmUp, int draws, int thinning, double targetAcceptance) {

    public int transitions() {
        return warmUp + draws * thinning;
    }
}
