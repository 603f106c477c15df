package org.vigil.model.likelihood;

import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Psa;
import org.vigil.model.specification.Specification;

/**
 * All that the model needs of a man's PSA values, where z is standardised age and y is log PSA.
 *
 * @param volume standardised, or 0 if it was never measured
 */
record PsaSums(double count, double z, double zz, double y, double zy, double yy, double volume, boolean hasVolume) {

    static PsaSums of(FollowUp man, Specification specification) {
        double sumZ = 0;
        double sumZz = 0;
        double sumY = 0;
        double sumZy = 0;
        double sumYy = 0;
        for (Psa psa : man.psa()) {
            double z = specification.age().standardise(man.ageOn(psa.date()));
            double y = Math.log(psa.usedNgMl());
            sumZ += z;
            sumZz += z * z;
            sumY += y;
            sumZy += z * y;
            sumYy += y * y;
        }
        Double volumeCc = man.volumeCc();
        double volume = volumeCc == null ? 0 : specification.volume().standardise(volumeCc);
        return new PsaSums(man.psa().size(), sumZ, sumZz, sumY, sumZy, sumYy, volume, volumeCc != null);
    }
}
