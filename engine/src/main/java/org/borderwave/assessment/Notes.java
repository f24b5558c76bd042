package org.borderwave.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.rules.ChannelPlan;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Site;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Placement;
import org.borderwave.territory.Territory;

/** The sentences on what an assessment assumed, and on what looks odd in its input. */
record Notes(Territory territory, Terrain terrain) {
    private static final double NOTABLE_GROUND_DIFFERENCE_M = 30;

    List<String> on(Cell cell, boolean provisional) {
        List<String> notes = new ArrayList<>();
        if (provisional) {
            notes.add(
                    "Provisional: paragraph 5 requires terrain, which is missing around the station or a worst point.");
        }
        onGround(cell.site(), notes);
        onPlace(cell.site(), notes);
        onAntenna(cell.antenna(), notes);
        for (Carrier carrier : cell.carriers()) {
            if (ChannelPlan.departsFrom(carrier)) {
                notes.add("The carrier at " + carrier.range() + " is off the preferred 5 MHz blocks of paragraph 1.5.");
            }
        }
        return notes;
    }

    private void onGround(Site site, List<String> notes) {
        Double declared = site.groundM();
        var mapped = terrain.heightM(site.position());
        if (declared == null && mapped.isEmpty()) {
            notes.add("No ground height is declared, so the site is taken to be at sea level. For a hilltop site the"
                    + " fields can then be over 10 dB too low.");
        } else if (declared != null && Math.abs(declared - mapped.orElse(declared)) > NOTABLE_GROUND_DIFFERENCE_M) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The declared ground height, %.0f m, differs from the terrain's %.0f m by more than %.0f m. The declared height is used.",
                    declared,
                    mapped.orElseThrow(),
                    NOTABLE_GROUND_DIFFERENCE_M));
        }
    }

    private void onPlace(Site site, List<String> notes) {
        Placement placement = territory.place(site.country(), site.position());
        if (placement != Placement.INSIDE) {
            notes.add(String.format(
                    Locale.ROOT,
                    "On the map the station is %.0f m %s. It is accepted, since the map may be what is wrong.",
                    1000 * territory.distanceToOutlineKm(site.country(), site.position()),
                    placement == Placement.JUST_OFFSHORE ? "out to sea" : "over the border"));
        }
    }

    private static void onAntenna(Antenna antenna, List<String> notes) {
        Double tilt = antenna.tiltDeg();
        if (antenna.pattern() instanceof Beamwidths widths) {
            Double horizontal = widths.horizontalDeg();
            if (widths.verticalDeg() == null && tilt != null) {
                notes.add("A tilt is given without a vertical beamwidth, so 10° is assumed.");
            }
            if (horizontal != null && horizontal < 360 && horizontal > Beamwidths.WIDEST_SECTOR_DEG) {
                notes.add("The beam is wider than 192°, so full power is assumed at every bearing.");
            } else if (horizontal != null && horizontal < 360 && antenna.azimuthDeg() == null) {
                notes.add("No azimuth is given, so full power is assumed at every bearing.");
            } else if (horizontal == null && antenna.azimuthDeg() != null) {
                notes.add("No beamwidth is given, so full power is assumed at every bearing.");
            }
        } else if (antenna.pattern() instanceof HcmCodes codes
                && codes.vertical().contains("ND")
                && tilt != null
                && tilt != 0) {
            notes.add("The vertical code is non-directional, so the tilt brings almost no loss.");
        }
    }
}
