package org.vigil.model.fitting;

/** How much to sample. The number of threads changes the time a fit takes, never its draws. */
public record FitSettings(long seed, int chains, int drawsPerChain, int threads) {

    public static FitSettings defaults(long seed) {
        return new FitSettings(seed, 4, 1000, Runtime.getRuntime().availableProcessors());
    }

    public FitSettings withThreads(int threads) {
        return new FitSettings(seed, chains, drawsPerChain, threads);
    }
}
