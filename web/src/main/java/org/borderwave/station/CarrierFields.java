package org.borderwave.station;

import java.io.Serializable;
import java.util.Objects;
import org.borderwave.page.Typed;
import org.borderwave.text.Formats;

/** What is typed for one carrier. */
public class CarrierFields implements Serializable {
    private static final long serialVersionUID = 1;

    private String frequency = "";
    private String bandwidth = "";
    private String power = "";
    private Technology technology = Technology.LTE;
    private Duplex duplex = Duplex.FDD;
    private String modulation = Carrier.DEFAULT_MODULATION;
    private String pci = "";
    private String sync = "";

    static CarrierFields of(Carrier carrier) {
        var fields = new CarrierFields();
        fields.frequency = Formats.plain(carrier.centreMhz());
        fields.bandwidth = Formats.plain(carrier.bandwidthMhz());
        fields.power = Formats.plain(carrier.eirpDbm());
        fields.technology = carrier.technology();
        fields.duplex = carrier.duplex();
        fields.modulation = carrier.modulation();
        fields.pci = Objects.toString(carrier.pci(), "");
        fields.sync = Formats.plain(carrier.syncMhz());
        return fields;
    }

    static CarrierFields filling(FrequencyRange block) {
        var fields = new CarrierFields();
        fields.frequency = Formats.plain(block.lowMhz() + block.widthMhz() / 2);
        fields.bandwidth = Formats.plain(block.widthMhz());
        return fields;
    }

    /** The same carrier for another sector, which needs a PCI of its own. */
    CarrierFields copy() {
        var fields = new CarrierFields();
        fields.frequency = frequency;
        fields.bandwidth = bandwidth;
        fields.power = power;
        fields.technology = technology;
        fields.duplex = duplex;
        fields.modulation = modulation;
        fields.sync = sync;
        return fields;
    }

    Carrier read(Typed typed, int cell, int index) {
        return new Carrier(
                typed.number(
                        StationDraft.field(Parameter.FREQUENCY, cell, index), frequency, "Enter the centre frequency."),
                typed.number(StationDraft.field(Parameter.BANDWIDTH, cell, index), bandwidth, "Enter the bandwidth."),
                typed.number(StationDraft.field(Parameter.POWER, cell, index), power, "Enter the e.i.r.p."),
                technology,
                duplex,
                modulation.strip(),
                typed.optionalWhole(StationDraft.field(Parameter.PCI, cell, index), pci),
                typed.optionalNumber(StationDraft.field(Parameter.SYNC_FREQUENCY, cell, index), sync));
    }

    public String getFrequency() {
        return frequency;
    }

    public void setFrequency(String frequency) {
        this.frequency = frequency;
    }

    public String getBandwidth() {
        return bandwidth;
    }

    public void setBandwidth(String bandwidth) {
        this.bandwidth = bandwidth;
    }

    public String getPower() {
        return power;
    }

    public void setPower(String power) {
        this.power = power;
    }

    public Technology getTechnology() {
        return technology;
    }

    public void setTechnology(Technology technology) {
        this.technology = technology;
    }

    public Duplex getDuplex() {
        return duplex;
    }

    public void setDuplex(Duplex duplex) {
        this.duplex = duplex;
    }

    public String getModulation() {
        return modulation;
    }

    public void setModulation(String modulation) {
        this.modulation = modulation;
    }

    public String getPci() {
        return pci;
    }

    public void setPci(String pci) {
        this.pci = pci;
    }

    public String getSync() {
        return sync;
    }

    public void setSync(String sync) {
        this.sync = sync;
    }
}
