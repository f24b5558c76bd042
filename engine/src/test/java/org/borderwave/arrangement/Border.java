package org.borderwave.arrangement;

import static org.borderwave.territory.Country.IRELAND;
import static org.borderwave.territory.Country.UNITED_KINGDOM;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Position;

/** Invented licensees on the real block layout, and terms between them. */
final class Border {
    static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
    static final Position SITE = new Position(54.3, -7.5);
    static final Holder ALDER = new Holder(1, "Alder", IRELAND, mhz(791, 801).plus(mhz(832, 842)));
    static final Holder BIRCH = new Holder(2, "Birch", IRELAND, mhz(801, 811));
    static final Holder CURLEW =
            new Holder(3, "Curlew", UNITED_KINGDOM, mhz(791, 796).plus(mhz(832, 837)));
    static final Holder DUNLIN = new Holder(4, "Dunlin", UNITED_KINGDOM, mhz(796, 801));
    static final List<Holder> ALL = List.of(ALDER, BIRCH, CURLEW, DUNLIN);

    private Border() {}

    static Spectrum mhz(double low, double high) {
        return Spectrum.of(new FrequencyRange(low, high));
    }

    static Direction irish(double low, double high, Area area, AgreedLimits limits) {
        return new Direction(IRELAND, new FrequencyRange(low, high), area, limits, TODAY, TODAY.plusDays(10));
    }

    static Direction irish(double low, double high) {
        return irish(low, high, Area.EVERYWHERE, AgreedLimits.NONE);
    }

    static Direction british(double low, double high) {
        return new Direction(
                UNITED_KINGDOM, new FrequencyRange(low, high), Area.EVERYWHERE, AgreedLimits.NONE, TODAY, null);
    }

    static Terms terms(Direction... directions) {
        return new Terms(List.of(directions), Map.of(), "");
    }
}
