package org.borderwave.station;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.page.Typed;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** What is typed for one cell. */
public class CellFields implements Serializable {
    private static final long serialVersionUID = 1;

    private final @Nullable Long cellId;
    private final List<CarrierFields> carriers = new ArrayList<>();
    private String sector;
    private String height = "";
    private String azimuth = "";
    private String tilt = "";
    private PatternFields pattern = new PatternFields();
    private String reference = "";
    private Polarisation polarisation = Polarisation.M;

    CellFields(@Nullable Long cellId, String sector) {
        this.cellId = cellId;
        this.sector = sector;
    }

    static CellFields of(StationDraft.Sector sector) {
        var fields = new CellFields(sector.cellId(), sector.name());
        Antenna antenna = sector.antenna();
        fields.height = Formats.plain(antenna.heightM());
        fields.azimuth = Formats.plain(antenna.azimuthDeg());
        fields.tilt = Formats.plain(antenna.tiltDeg());
        fields.pattern = PatternFields.of(antenna.pattern());
        fields.reference = antenna.reference();
        fields.polarisation = antenna.polarisation();
        sector.carriers().forEach(carrier -> fields.carriers.add(CarrierFields.of(carrier)));
        return fields;
    }

    /** A new cell like this one, since a site's sectors mostly differ in azimuth and PCI alone. */
    CellFields sibling(String name) {
        var fields = new CellFields(null, name);
        fields.height = height;
        fields.tilt = tilt;
        fields.pattern = pattern.copy();
        fields.reference = reference;
        fields.polarisation = polarisation;
        carriers.forEach(carrier -> fields.carriers.add(carrier.copy()));
        return fields;
    }

    StationDraft.Sector read(Typed typed, int index, LongFunction<MeasuredPattern> library) {
        var antenna = new Antenna(
                typed.number(StationDraft.field(Parameter.HEIGHT, index, null), height, "Enter the antenna’s height."),
                typed.optionalNumber(StationDraft.field(Parameter.AZIMUTH, index, null), azimuth),
                typed.optionalNumber(StationDraft.field(Parameter.TILT, index, null), tilt),
                pattern.read(typed, index, library),
                reference.strip(),
                polarisation);
        List<Carrier> read = new ArrayList<>();
        for (CarrierFields carrier : carriers) {
            read.add(carrier.read(typed, index, read.size()));
        }
        return new StationDraft.Sector(cellId, sector.strip(), antenna, read);
    }

    public @Nullable Long getCellId() {
        return cellId;
    }

    public List<CarrierFields> getCarriers() {
        return carriers;
    }

    public PatternFields getPattern() {
        return pattern;
    }

    public String getSector() {
        return sector;
    }

    public void setSector(String sector) {
        this.sector = sector;
    }

    public String getHeight() {
        return height;
    }

    public void setHeight(String height) {
        this.height = height;
    }

    public String getAzimuth() {
        return azimuth;
    }

    public void setAzimuth(String azimuth) {
        this.azimuth = azimuth;
    }

    public String getTilt() {
        return tilt;
    }

    public void setTilt(String tilt) {
        this.tilt = tilt;
    }

    public String getReference() {
        return reference;
    }

    public void setReference(String reference) {
        this.reference = reference;
    }

    public Polarisation getPolarisation() {
        return polarisation;
    }

    public void setPolarisation(Polarisation polarisation) {
        this.polarisation = polarisation;
    }
}
