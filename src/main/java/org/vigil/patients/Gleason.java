package org.vigil.patients;

/** Gleason patterns, and their grade groups by the 2014 ISUP consensus. */
public final class Gleason {

    private Gleason() {}

    /** Whether a pattern is one of those assigned today. */
    public static boolean isPattern(int pattern) {
        return pattern >= 3 && pattern <= 5;
    }

    public static int gradeGroup(int primary, int secondary) {
        if (!isPattern(primary) || !isPattern(secondary)) {
            throw new IllegalArgumentException("A Gleason pattern is 3, 4 or 5.");
        }
        return switch (primary + secondary) {
            case 6 -> 1;
            case 7 -> primary == 3 ? 2 : 3;
            case 8 -> 4;
            default -> 5;
        };
    }
}
