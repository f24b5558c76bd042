package org.borderwave.interference;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.page.Choice;
import org.borderwave.page.Typed;

/** A measurement as typed. */
public class MeasurementFields implements Serializable {
    private static final long serialVersionUID = 1;

    private String at = "";
    private String quantity = Measurement.Quantity.FIELD.name();
    private String value = "";
    private String bearing = "";
    private String pci = "";
    private String note = "";

    boolean blank() {
        return Stream.of(at, value, bearing, pci, note).allMatch(String::isBlank);
    }

    Measurement read(String prefix, Typed typed) {
        return new Measurement(
                TypedTime.read(prefix + "at", at, typed.faults()),
                Measurement.Quantity.valueOf(quantity),
                typed.number(prefix + "value", value, "Enter the reading."),
                typed.optionalNumber(prefix + "bearing", bearing),
                typed.optionalWhole(prefix + "pci", pci),
                note);
    }

    public List<Choice> getQuantities() {
        return Choice.of(Measurement.Quantity.values(), it -> it.label() + " (" + it.unit() + ")");
    }

    public String getAt() {
        return at;
    }

    public void setAt(String at) {
        this.at = at;
    }

    public String getQuantity() {
        return quantity;
    }

    public void setQuantity(String quantity) {
        this.quantity = quantity;
    }

    public String getValue() {
        return value;
    }

    public void setValue(String value) {
        this.value = value;
    }

    public String getBearing() {
        return bearing;
    }

    public void setBearing(String bearing) {
        this.bearing = bearing;
    }

    public String getPci() {
        return pci;
    }

    public void setPci(String pci) {
        this.pci = pci;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }
}
