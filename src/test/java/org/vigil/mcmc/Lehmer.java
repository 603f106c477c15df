package org.vigil.mcmc;

import java.util.stream.LongStream;

/** Uniform numbers that one line of R reproduces exactly: from s = 1, s = 48271 s mod (2³¹ − 1). */
final class Lehmer {
    private static final long MODULUS = Integer.MAX_VALUE;

    private Lehmer() {}

    static double[] uniforms(int count) {
        return LongStream.iterate(48271, state -> state * 48271 % MODULUS)
                .limit(count)
                .mapToDouble(state -> (double) state / MODULUS)
                .toArray();
    }
}
