package org.borderwave.hcm;

import java.io.Serializable;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.station.Antenna;
import org.jspecify.annotations.Nullable;

/**
 * The HCM codes under which Annex 2A carries an antenna: its own, or else the tightest that never understate it.
 *
 * @param tiltDeg positive downward; it goes with the codes, and may differ from the antenna's own
 */
public record CodedAntenna(HcmCodes codes, @Nullable Double tiltDeg) implements Serializable {

    public static CodedAntenna of(Antenna antenna) {
        AntennaCoder.Coded coded = new AntennaCoder().code(antenna);
        return new CodedAntenna(coded.codes(), coded.tiltDeg());
    }
}
