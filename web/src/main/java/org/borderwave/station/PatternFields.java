package org.borderwave.station;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.AntennaRow;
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
    private static final String LIBRARY = "library-";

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

    static Choice choiceOf(AntennaRow antenna) {
        return new Choice(LIBRARY + antenna.id(), antenna.name());
    }

    /** For when the station is given to another licensee, whose library this is not. */
    void forgetLibrary() {
        if (kind.startsWith(LIBRARY)) {
            kind = BEAMWIDTHS;
        }
    }

    AntennaPattern read(Typed typed, int cell, LongFunction<MeasuredPattern> library) {
        if (kind.startsWith(LIBRARY)) {
            return library.apply(Long.parseLong(kind.substring(LIBRARY.length())));
        }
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

    public List<Choice> kinds(List<AntennaRow> library) {
        List<Choice> kinds =
                new ArrayList<>(List.of(new Choice(BEAMWIDTHS, "Beamwidths"), new Choice(CODES, "HCM codes")));
        if (measured != null) {
            kinds.add(new Choice(MEASURED, measured.name() + " (as saved)"));
        }
        library.forEach(antenna -> kinds.add(choiceOf(antenna)));
        return kinds;
    }

    /** Whether the pattern is a manufacturer's, which has its electrical tilt in it. */
    public boolean isFromFile() {
        return kind.equals(MEASURED) || kind.startsWith(LIBRARY);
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
