package org.borderwave.stationfile;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.borderwave.grid.NationalGrid;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** The ways in which people write the values of a short list. */
final class Spellings<T> {
    static final Spellings<Country> COUNTRY = new Spellings<Country>("IRL for Ireland or G for the United Kingdom")
            .add(Country.IRELAND, "irl ie ireland roi republicofireland eire")
            .add(
                    Country.UNITED_KINGDOM,
                    "g gb gbr uk unitedkingdom ni northernireland greatbritain england scotland wales");
    static final Spellings<Technology> TECHNOLOGY = new Spellings<Technology>("LTE, NR or OTHER")
            .add(Technology.LTE, "lte 4g 4glte ltea lteadvanced eutra eutran lte800 l800 l08")
            .add(Technology.NR, "nr 5g 5gnr newradio nr800")
            .add(Technology.OTHER, "other gsm 2g umts 3g wcdma wimax nbiot");
    static final Spellings<Duplex> DUPLEX = new Spellings<Duplex>("FDD or TDD")
            .add(Duplex.FDD, "fdd ltefdd fddlte paired")
            .add(Duplex.TDD, "tdd ltetdd tddlte tdlte unpaired");
    static final Spellings<NationalGrid> GRID = new Spellings<NationalGrid>("irish, itm or british")
            .add(NationalGrid.IRISH_GRID, "irish irishgrid ig tm65 tm75 29902 29903 epsg29902 epsg29903")
            .add(NationalGrid.ITM, "itm irishtransversemercator 2157 epsg2157")
            .add(NationalGrid.BRITISH_GRID, "british britishgrid britishnationalgrid bng osgb osgb36 27700 epsg27700");
    static final Spellings<Polarisation> POLARISATION = new Spellings<Polarisation>("M, V, H, SR, SL, CR, CL or D")
            .add(Polarisation.M, "m mixed mixedcrosspolar x xp xpol cross crosspolar crosspol dualslant")
            .add(Polarisation.V, "v vertical")
            .add(Polarisation.H, "h horizontal")
            .add(Polarisation.SR, "sr slantright")
            .add(Polarisation.SL, "sl slantleft")
            .add(Polarisation.CR, "cr circularright rhcp")
            .add(Polarisation.CL, "cl circularleft lhcp")
            .add(Polarisation.D, "d dual");

    private final String advice;
    private final Map<String, T> values = new HashMap<>();

    private Spellings(String examples) {
        advice = "This is not understood. Use " + examples + ".";
    }

    private Spellings<T> add(T value, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            values.put(spelling, value);
        }
        return this;
    }

    @Nullable
    T find(String text) {
        T value = values.get(text.toLowerCase(Locale.ROOT));
        return value != null ? value : values.get(Heading.key(text));
    }

    T parse(String text) {
        T value = find(text);
        if (value == null) {
            throw new IllegalArgumentException(advice);
        }
        return value;
    }
}
