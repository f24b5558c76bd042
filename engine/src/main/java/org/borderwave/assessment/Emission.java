package org.borderwave.assessment;

import java.util.ArrayList;
import java.util.List;
import org.borderwave.antenna.Beam;
import org.borderwave.assessment.PathWorking.Term;
import org.borderwave.propagation.P1546;
import org.borderwave.propagation.Prediction;
import org.borderwave.propagation.RadioPath;
import org.borderwave.propagation.SeaZone;
import org.borderwave.propagation.Surroundings;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;

/** A cell's field in 5 MHz at the end of a path, by the general method of P.1546. */
final class Emission {
    /** The 1 kW e.r.p. of the curves. */
    private static final double REFERENCE_EIRP_DBM = 62.15;

    private static final String ANNEX_5 = "P.1546 Annex 5 ";

    final Beam beam;
    final PowerSum sum;
    final List<Carrier> carriers;
    final RuleSet rules;

    Emission(Cell cell, RuleSet rules) {
        this.rules = rules;
        carriers = cell.carriers();
        beam = new Beam(
                cell.antenna().pattern(),
                cell.antenna().azimuthDeg(),
                cell.antenna().tiltDeg());
        sum = new PowerSum(carriers);
    }

    double fieldDbuvM(MeasuredPath path) {
        return sum.totalDb(carrierFields(path)) - lossDb(path);
    }

    double lossDb(MeasuredPath path) {
        return beam.lossDb(path.bearingDeg(), path.elevationDeg());
    }

    double powerDb(int carrier) {
        return carriers.get(carrier).eirpDbm() - REFERENCE_EIRP_DBM;
    }

    PathWorking working(MeasuredPath path) {
        double[] fields = carrierFields(path);
        PowerSum.Lead lead = sum.lead(fields);
        RadioPath inputs = inputs(path, carriers.get(lead.carrier()));
        Prediction prediction = P1546.predict(inputs);
        List<Term> terms = new ArrayList<>();
        terms.add(new Term("Field from the curves, for 1 kW e.r.p.", ANNEX_5 + "§4 to §8", prediction.curvesDbuvM()));
        addIfAny(terms, "Terrain clearance angle", ANNEX_5 + "§11", prediction.clearanceDb());
        addIfAny(terms, "Raised to the troposcatter field", ANNEX_5 + "§13", prediction.troposcatterDb());
        terms.add(new Term("Receiving antenna height", ANNEX_5 + "§9", prediction.receiverHeightDb() + 0.0));
        addIfAny(terms, "Slope of the path", ANNEX_5 + "§14", prediction.slopeDb());
        addIfAny(terms, "Path under 1 km", ANNEX_5 + "§15", prediction.shortPathDb());
        addIfAny(terms, "Held to the maximum field", ANNEX_5 + "§2", prediction.maximumDb());
        terms.add(new Term("Power, relative to 1 kW e.r.p.", "MoU paragraph 5", powerDb(lead.carrier())));
        terms.add(new Term("Antenna pattern, azimuth and tilt", "MoU paragraph 5", 0.0 - lossDb(path)));
        terms.add(new Term("Share of the carrier in 5 MHz", "MoU paragraph 3", lead.shareDb()));
        addIfAny(
                terms,
                "Other carriers in the same 5 MHz",
                "MoU paragraph 3",
                sum.totalDb(fields) - fields[lead.carrier()] - lead.shareDb());
        return new PathWorking(
                path.point(),
                inputs.frequencyMhz(),
                path.distanceKm(),
                path.bearingDeg(),
                path.elevationDeg(),
                inputs.landKm(),
                inputs.seaKm(),
                path.seaReceiver(),
                path.txGroundM(),
                path.rxGroundM(),
                path.h1M(),
                inputs.tcaDeg(),
                inputs.eff1Deg(),
                terms);
    }

    private static void addIfAny(List<Term> terms, String label, String source, double db) {
        if (Math.abs(db) > 1e-12) {
            terms.add(new Term(label, source, db));
        }
    }

    private double[] carrierFields(MeasuredPath path) {
        var fields = new double[carriers.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = P1546.fieldDbuvM(inputs(path, carriers.get(i))) + powerDb(i);
        }
        return fields;
    }

    private RadioPath inputs(MeasuredPath path, Carrier carrier) {
        return new RadioPath(
                carrier.centreMhz(),
                rules.timePercent(),
                path.distanceKm() * (1 - path.seaShare()),
                path.distanceKm() * path.seaShare(),
                SeaZone.COLD_SEA,
                path.h1M(),
                path.haM(),
                path.h2M(),
                path.seaReceiver() ? Surroundings.SEA : Surroundings.RURAL,
                10,
                null,
                path.hasTerrain() ? path.tcaDeg() : null,
                path.hasTerrain() ? path.eff1Deg() : null,
                path.txGroundM(),
                path.rxGroundM());
    }
}
