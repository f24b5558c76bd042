package org.borderwave.station;

import java.util.List;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.rules.RuleSet;
import org.borderwave.territory.Territory;

/** Finds every input error of a cell, each with a sentence fit to stand beside its field. Safe to share. */
public final class CellCheck {
    public static final int MOST_CARRIERS = 8;
    public static final int LONGEST_NAME = 80;
    public static final int LONGEST_SECTOR = 20;
    public static final int LONGEST_REFERENCE = 80;
    public static final int LONGEST_MODULATION = 20;
    public static final double LEAST_HEIGHT_M = 1;
    public static final double MOST_HEIGHT_M = 400;
    public static final double LEAST_EIRP_DBM = -30;
    public static final double MOST_EIRP_DBM = 90;

    /** The ripple that an antenna may have and still need no azimuth. */
    private static final double OMNIDIRECTIONAL_RIPPLE_DB = 6;

    private final PositionCheck positions;
    private final RuleSet rules;

    public CellCheck(Territory territory, RuleSet rules) {
        this.positions = new PositionCheck(territory);
        this.rules = rules;
    }

    /** The site's faults first; empty when the cell can be assessed. */
    public List<CellFault> faults(Cell cell) {
        var faults = new Faults();
        checkSite(cell.site(), faults);
        faults.requiredText(Parameter.SECTOR, "sector", cell.sector(), LONGEST_SECTOR);
        checkAntenna(cell.antenna(), faults);
        checkCarriers(cell.carriers(), faults);
        return faults.list();
    }

    public List<CellFault> siteFaults(Site site) {
        var faults = new Faults();
        checkSite(site, faults);
        return faults.list();
    }

    private void checkSite(Site site, Faults faults) {
        faults.requiredText(Parameter.NAME, "station's name", site.name(), LONGEST_NAME);
        positions.fault(site.country(), site.position()).ifPresent(message -> faults.add(Parameter.POSITION, message));
        // From the Fens to Ben Nevis, with a little to spare.
        faults.range(Parameter.GROUND, "ground height", site.groundM(), -10, 1400, " m above sea level");
    }

    private static void checkAntenna(Antenna antenna, Faults faults) {
        faults.range(
                Parameter.HEIGHT,
                "antenna height",
                antenna.heightM(),
                LEAST_HEIGHT_M,
                MOST_HEIGHT_M,
                " m above ground");
        faults.range(Parameter.AZIMUTH, "azimuth", antenna.azimuthDeg(), 0, 360, "°");
        faults.range(Parameter.TILT, "tilt", antenna.tiltDeg(), -90, 90, "°, positive downward");
        faults.text(Parameter.ANTENNA_REFERENCE, "antenna reference", antenna.reference(), LONGEST_REFERENCE);
        boolean needsAzimuth = false;
        if (antenna.pattern() instanceof Beamwidths widths) {
            faults.range(Parameter.BEAMWIDTH, "beamwidth", widths.horizontalDeg(), 2, 360, "°");
            faults.range(Parameter.VERTICAL_BEAMWIDTH, "vertical beamwidth", widths.verticalDeg(), 0.2, 180, "°");
        } else if (antenna.pattern() instanceof HcmCodes codes) {
            var horizontal = HcmCodes.fault(codes.horizontal());
            horizontal.ifPresent(why -> faults.add(Parameter.PATTERN, "Check the horizontal code. " + why));
            HcmCodes.fault(codes.vertical())
                    .ifPresent(why -> faults.add(Parameter.PATTERN, "Check the vertical code. " + why));
            needsAzimuth = horizontal.isEmpty() && !codes.horizontal().contains("ND");
        } else if (antenna.pattern() instanceof MeasuredPattern measured) {
            if (!isPlane(measured.horizontalLossDb()) || !isPlane(measured.verticalLossDb())) {
                faults.add(
                        Parameter.PATTERN, "A measured pattern needs 360 losses in each plane, the least being 0 dB.");
            }
            needsAzimuth = measured.horizontalLossDb().stream().anyMatch(loss -> loss > OMNIDIRECTIONAL_RIPPLE_DB);
        }
        if (needsAzimuth && antenna.azimuthDeg() == null) {
            faults.add(Parameter.AZIMUTH, "Enter the azimuth: this antenna's pattern is directional.");
        }
    }

    private static boolean isPlane(List<Double> lossesDb) {
        return lossesDb.size() == 360
                && lossesDb.stream().allMatch(loss -> loss >= 0 && Double.isFinite(loss))
                && lossesDb.stream().anyMatch(loss -> loss == 0);
    }

    private void checkCarriers(List<Carrier> carriers, Faults faults) {
        if (carriers.isEmpty() || carriers.size() > MOST_CARRIERS) {
            faults.add(
                    Parameter.CARRIERS,
                    "A cell must have from 1 to " + MOST_CARRIERS + " carriers; this one has " + carriers.size() + ".");
            return;
        }
        for (int i = 0; i < carriers.size(); i++) {
            Carrier carrier = carriers.get(i);
            Faults own = faults.ofCarrier(i);
            checkSpectrum(carrier, carriers.subList(0, i), own);
            own.range(Parameter.POWER, "power", carrier.eirpDbm(), LEAST_EIRP_DBM, MOST_EIRP_DBM, " dBm e.i.r.p");
            if (carrier.duplex() != carriers.get(0).duplex()) {
                own.add(Parameter.DUPLEX, "A cell cannot mix FDD and TDD carriers. Enter them as separate sectors.");
            }
            own.requiredText(Parameter.MODULATION, "modulation", carrier.modulation(), LONGEST_MODULATION);
            Integer pci = carrier.pci();
            if (pci != null) {
                boolean lte = carrier.technology() == Technology.LTE;
                own.range(
                        Parameter.PCI,
                        lte ? "PCI of an LTE carrier" : "PCI",
                        pci.doubleValue(),
                        0,
                        lte ? 503 : 1007,
                        "");
            }
            checkSync(carrier, own);
        }
    }

    private static void checkSync(Carrier carrier, Faults faults) {
        Double syncMhz = carrier.syncMhz();
        if (syncMhz == null) {
            return;
        }
        if (carrier.technology() != Technology.NR) {
            faults.add(
                    Parameter.SYNC_FREQUENCY,
                    "Only an NR carrier has a synchronisation frequency of its own. Leave it blank.");
        } else if (!(Math.abs(syncMhz - carrier.centreMhz()) < carrier.bandwidthMhz() / 2)) {
            faults.add(
                    Parameter.SYNC_FREQUENCY,
                    "The synchronisation signal must lie inside its carrier. Give its centre in MHz.");
        }
    }

    private void checkSpectrum(Carrier carrier, List<Carrier> earlier, Faults faults) {
        FrequencyRange band = rules.band();
        boolean centred = faults.range(
                Parameter.FREQUENCY, "centre frequency", carrier.centreMhz(), band.lowMhz(), band.highMhz(), " MHz");
        boolean sized =
                faults.range(Parameter.BANDWIDTH, "bandwidth", carrier.bandwidthMhz(), 0.01, band.widthMhz(), " MHz");
        if (!centred || !sized) {
            return;
        }
        FrequencyRange range = carrier.range();
        if (!band.contains(range)) {
            faults.add(Parameter.FREQUENCY, "This carrier occupies " + range + ", which reaches outside " + band + ".");
            return;
        }
        earlier.stream()
                .map(Carrier::range)
                .filter(other -> band.contains(other) && other.overlaps(range))
                .findFirst()
                .ifPresent(other -> faults.add(
                        Parameter.FREQUENCY,
                        "This carrier, " + range + ", overlaps another of the cell's at " + other + "."));
    }
}
