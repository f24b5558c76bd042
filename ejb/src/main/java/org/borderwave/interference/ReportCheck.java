package org.borderwave.interference;

import java.time.Duration;
import java.time.Instant;
import org.borderwave.problem.Faults;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.CellCheck;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Site;
import org.borderwave.territory.Country;
import org.borderwave.territory.Territory;
import org.borderwave.text.Formats;

/** Finds the faults of a report. */
record ReportCheck(Faults faults, Instant now) {
    static final int LONGEST_TEXT = 3000;

    private static final RuleSet MOU = RuleSet.mou2012();
    private static final Instant EARLIEST = Instant.parse("2012-03-01T00:00:00Z");
    /** The clocks of test equipment are seldom exact. */
    private static final Duration SLACK = Duration.ofMinutes(5);

    void check(ReportDraft draft, Country country) {
        Incident incident = draft.incident();
        faults.requiredText("summary", incident.summary(), 120, "Say in a line what is wrong.");
        faults.requiredText("description", incident.description(), LONGEST_TEXT, "Describe the interference.");
        faults.requiredText("place", incident.place(), 80, "Name the place.");
        new CellCheck(Territory.bundled(), MOU)
                .siteFaults(new Site("Place", country, incident.position(), null))
                .forEach(fault -> faults.add("position", fault.message()));
        time("firstSeen", incident.firstSeen());
        Instant lastSeen = incident.lastSeen();
        if (lastSeen != null) {
            time("lastSeen", lastSeen);
            if (lastSeen.isBefore(incident.firstSeen())) {
                faults.add("lastSeen", "This is before it was first seen.");
            }
        }
        frequency(incident);
        if (draft.measurements().size() > InterferenceReport.MOST_MEASUREMENTS) {
            faults.add(
                    "measurements",
                    "Give at most " + InterferenceReport.MOST_MEASUREMENTS
                            + " measurements, and attach more as a file.");
            return;
        }
        for (int i = 0; i < draft.measurements().size(); i++) {
            measurement(i + ".", draft.measurements().get(i));
        }
    }

    void measurement(String prefix, Measurement measurement) {
        time(prefix + "at", measurement.at());
        measurement.check(prefix, faults);
    }

    private void frequency(Incident incident) {
        FrequencyRange band = MOU.band();
        if (!(incident.centreMhz() >= band.lowMhz() && incident.centreMhz() <= band.highMhz())) {
            faults.add("centre", "The MoU covers " + band + ".");
        }
        if (!(incident.bandwidthMhz() >= 0.001 && incident.bandwidthMhz() <= band.widthMhz())) {
            faults.add("bandwidth", "Enter from 0.001 to " + Formats.plain(band.widthMhz()) + " MHz.");
        }
    }

    private void time(String field, Instant at) {
        if (at.isAfter(now.plus(SLACK))) {
            faults.add(field, "This time is in the future.");
        } else if (at.isBefore(EARLIEST)) {
            faults.add(field, "This is before the MoU began, on 1 Mar 2012.");
        }
    }
}
