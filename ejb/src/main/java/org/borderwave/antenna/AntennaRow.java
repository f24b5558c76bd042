package org.borderwave.antenna;

import java.io.Serializable;
import java.util.Locale;
import org.borderwave.history.Stamp;
import org.borderwave.licence.LicenseeView;
import org.borderwave.station.CellCheck;

/** An entry of a library, without its pattern. */
public record AntennaRow(
        long id, String name, LicenseeView licensee, Datasheet datasheet, Stamp uploaded, boolean retired)
        implements Serializable {

    static AntennaRow of(LibraryAntenna antenna) {
        return new AntennaRow(
                antenna.getId(),
                antenna.name(),
                LicenseeView.of(antenna.licensee()),
                antenna.datasheet(),
                antenna.uploaded(),
                antenna.retired());
    }

    /** The manufacturer's reference of MoU paragraph 6, cut to the length that a cell allows. */
    public String reference() {
        String model = datasheet.model();
        String whole = model.toLowerCase(Locale.ROOT).contains(datasheet.maker().toLowerCase(Locale.ROOT))
                ? model
                : datasheet.maker() + " " + model;
        return whole.substring(0, Math.min(whole.length(), CellCheck.LONGEST_REFERENCE))
                .replaceAll("\\s", " ")
                .strip();
    }
}
