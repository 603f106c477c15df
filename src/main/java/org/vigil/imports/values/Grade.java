package org.vigil.imports.values;

import org.jspecify.annotations.Nullable;
import org.vigil.patients.Gleason;

/**
 * What one or more cells say about a grade: the grade groups that they leave possible, and any Gleason patterns. Only
 * a Gleason sum of 7 leaves two.
 */
public record Grade(
        int lowest,
        int highest,
        @Nullable Integer primary,
        @Nullable Integer secondary) {

    public static final Grade GLEASON_7 = new Grade(2, 3, null, null);

    static Grade ofGroup(int group) {
        if (group < 0 || group > 5) {
            throw new Unreadable("Grade groups run from 1 to 5, with 0 for no cancer. If this is a Gleason score,"
                    + " write it as 3+3 or \"Gleason 6\", or call the column Gleason.");
        }
        return new Grade(group, group, null, null);
    }

    static Grade ofSum(int sum) {
        return switch (sum) {
            case 6 -> ofGroup(1);
            case 7 -> GLEASON_7;
            case 8 -> ofGroup(4);
            case 9, 10 -> ofGroup(5);
            default ->
                throw new Unreadable("Gleason scores run from 6 to 10, so this may be a pattern or a grade group."
                        + " Write both patterns, as 3+3, or the grade group, as GG1, or \"benign\".");
        };
    }

    public static Grade ofPatterns(int primary, int secondary) {
        if (!Gleason.isPattern(primary) || !Gleason.isPattern(secondary)) {
            throw new Unreadable("Gleason patterns run from 3 to 5. For an older report with a lower one, write GG1.");
        }
        int group = Gleason.gradeGroup(primary, secondary);
        return new Grade(group, group, primary, secondary);
    }

    /** What this and any other statement about the same specimen say together. */
    public Grade and(@Nullable Grade other) {
        if (other == null) {
            return this;
        }
        Grade patterns = primary == null ? other : this;
        Grade both = new Grade(
                Math.max(lowest, other.lowest), Math.min(highest, other.highest), patterns.primary, patterns.secondary);
        if (both.lowest > both.highest || (primary != null && other.primary != null && !equals(other))) {
            throw disagreement();
        }
        return both;
    }

    public boolean isOneGroup() {
        return lowest == highest;
    }

    public int group() {
        if (!isOneGroup()) {
            throw new Unreadable("Gleason 7 is grade group 2 or 3. Write it as 3+4 or 4+3, or give the grade group.");
        }
        return lowest;
    }

    static Unreadable disagreement() {
        return new Unreadable("The grade group, Gleason score and patterns given here do not agree. Correct one.");
    }
}
