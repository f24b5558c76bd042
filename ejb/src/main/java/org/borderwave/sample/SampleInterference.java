package org.borderwave.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.borderwave.interference.Incident;
import org.borderwave.interference.InterferenceService;
import org.borderwave.interference.Measurement;
import org.borderwave.interference.ReportDraft;
import org.borderwave.interference.ResolutionService;
import org.borderwave.interference.Suggestion;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

/** Reports of interference at each stage, in both directions. */
@ApplicationScoped
public class SampleInterference implements SampleScenario {
    @Inject
    private SampleUsers users;

    @Inject
    private InterferenceService reports;

    @Inject
    private ResolutionService exchange;

    @Inject
    private Clock clock;

    @Override
    public int order() {
        return 70;
    }

    @Override
    public void create() {
        long lifford = report("ie2", "Lifford", new Position(54.836, -7.490), 806, 252);
        users.run(
                "uk3", () -> exchange.comment(lifford, "Invented reply: that PCI is ours. Is it worse by the bridge?"));
        users.run("ie2", () -> exchange.askForAdvice(lifford, Country.IRELAND, "Should we measure at 3 m?"));
        users.run(
                "uk3",
                () -> exchange.askForAdvice(lifford, Country.UNITED_KINGDOM, "Would a new tilt need coordinating?"));

        report("ie1", "Scotshouse", new Position(54.125, -7.250), 796, 168);

        long belcoo = report("uk4", "Belcoo", new Position(54.298, -7.872), 816, 93);
        users.run("ie3", () -> exchange.proposeResolution(belcoo, "Invented: we will tilt the sector down by 4°."));

        long forkhill = report("uk3", "Forkhill", new Position(54.080, -6.455), 806, 33);
        String fix = "Invented: a repeater was oscillating, and has been replaced.";
        users.run("ie2", () -> exchange.proposeResolution(forkhill, fix));
        users.run("uk3", () -> exchange.agree(forkhill, fix));
    }

    private long report(String user, String place, Position position, double centreMhz, int pci) {
        Instant seen = clock.instant().minus(Duration.ofDays(6)).truncatedTo(ChronoUnit.HOURS);
        var incident = new Incident(
                "Dropped calls in " + place + " (invented)",
                "Invented report: calls drop and data stalls on the main street, at all hours.",
                place,
                position,
                seen,
                null,
                centreMhz,
                10);
        var reading = new Measurement(
                seen.plus(Duration.ofDays(2)), Measurement.Quantity.RSRP, -71, null, pci, "Invented drive test");
        return users.call(user, () -> {
            List<Long> holders = reports.suggest(incident.range()).stream()
                    .filter(Suggestion::suggested)
                    .map(suggestion -> suggestion.licensee().id())
                    .toList();
            return reports.report(new ReportDraft(incident, List.of(reading), holders));
        });
    }
}
