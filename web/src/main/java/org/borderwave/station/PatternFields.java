package org.borderwave.station;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.page.Choice;
import org.borderwave.page.Typed;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** What is typed or chosen for an antenna's pattern. */
public class PatternFields implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String BEAMWIDTHS = "beamwidths";
    private static final String CODES = "codes";
    private static final String MEASURED = "measured";

    private String kind = BEAMWIDTHS;
    private String beamwidth = "";
    private String verticalBeamwidth = "";
    private String horizontalCode = "";
    private String verticalCode = "";
    private @Nullable MeasuredPattern measured;

    static PatternFields of(AntennaPattern pattern) {
        var fields = new PatternFields();
        if (pattern instanceof Beamwidths widths) {
            fields.beamwidth = Formats.plain(widths.horizontalDeg());
            fields.verticalBeamwidth = Formats.plain(widths.verticalDeg());
        } else if (pattern instanceof HcmCodes codes) {
            fields.kind = CODES;
            fields.horizontalCode = codes.horizontal();
            fields.verticalCode = codes.vertical();
        } else {
            fields.kind = MEASURED;
            fields.measured = (MeasuredPattern) pattern;
        }
        return fields;
    }

    PatternFields copy() {
        var fields = new PatternFields();
        fields.kind = kind;
        fields.beamwidth = beamwidth;
        fields.verticalBeamwidth = verticalBeamwidth;
        fields.horizontalCode = horizontalCode;
        fields.verticalCode = verticalCode;
        fields.measured = measured;
        return fields;
    }

    AntennaPattern read(Typed typed, int cell) {
        if (kind.equals(MEASURED) && measured != null) {
            return measured;
        }
        if (kind.equals(CODES)) {
            return new HcmCodes(
                    horizontalCode.strip().toUpperCase(Locale.ROOT),
                    verticalCode.strip().toUpperCase(Locale.ROOT));
        }
        return new Beamwidths(
                typed.optionalNumber(StationDraft.field(Parameter.BEAMWIDTH, cell, null), beamwidth),
                typed.optionalNumber(StationDraft.field(Parameter.VERTICAL_BEAMWIDTH, cell, null), verticalBeamwidth));
    }

    public List<Choice> getKinds() {
        List<Choice> kinds =
                new ArrayList<>(List.of(new Choice(BEAMWIDTHS, "Beamwidths"), new Choice(CODES, "HCM codes")));
        if (measured != null) {
            kinds.add(new Choice(MEASURED, measured.name()));
        }
        return kinds;
    }

    public String getKind() {
        return kind;
    }

    public void setKind(String kind) {
        this.kind = kind;
    }

    public String getBeamwidth() {
        return beamwidth;
    }

    public void setBeamwidth(String beamwidth) {
        this.beamwidth = beamwidth;
    }

    public String getVerticalBeamwidth() {
        return verticalBeamwidth;
    }

    public void setVerticalBeamwidth(String verticalBeamwidth) {
        this.verticalBeamwidth = verticalBeamwidth;
    }

    public String getHorizontalCode() {
        return horizontalCode;
    }

    public void setHorizontalCode(String horizontalCode) {
        this.horizontalCode = horizontalCode;
    }

    public String getVerticalCode() {
        return verticalCode;
    }

    public void setVerticalCode(String verticalCode) {
        this.verticalCode = verticalCode;
    }
}
