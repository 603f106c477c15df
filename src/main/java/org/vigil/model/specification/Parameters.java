package org.vigil.model.specification;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.vigil.model.history.Part;
import org.vigil.model.history.State;

/** The names and positions of a specification's parameters: ten that every model has, then each regression's. */
public final class Parameters {

    /** ρ, the share of cancers that are aggressive. */
    public static final int PREVALENCE = 0;

    public static final int SD_INTERCEPT = 5;
    public static final int SD_SLOPE = 6;
    public static final int COVARIANCE = 7;
    public static final int SD_RESIDUAL = 8;

    /** β, the effect of prostate volume on log PSA. From here on, every parameter has a normal prior. */
    public static final int VOLUME = 9;

    private final List<String> names = new ArrayList<>(List.of(
            "rho",
            "psa.mean_intercept.indolent",
            "psa.mean_intercept.aggressive",
            "psa.mean_slope.indolent",
            "psa.mean_slope.aggressive",
            "psa.sd_intercept",
            "psa.sd_slope",
            "psa.covariance",
            "psa.sd_residual",
            "psa.volume"));
    private final Map<Part, Integer> firsts = new EnumMap<>(Part.class);

    Parameters(Map<Part, Regression> regressions) {
        regressions.forEach((part, regression) -> {
            firsts.put(part, names.size());
            regression.columnNames().forEach(column -> names.add(part.key() + "." + column));
        });
    }

    public static int meanIntercept(State state) {
        return state == State.INDOLENT ? 1 : 2;
    }

    public static int meanSlope(State state) {
        return state == State.INDOLENT ? 3 : 4;
    }

    /** The position of the part's intercept, which its other columns follow. */
    public int first(Part part) {
        return requireNonNull(firsts.get(part), part.key());
    }

    public int indexOf(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("No parameter " + name);
        }
        return index;
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    public int count() {
        return names.size();
    }

    List<String> coefficientNames() {
        return names.subList(VOLUME, names.size());
    }
}
