package org.borderwave.station;

import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.borderwave.access.Caller;
import org.borderwave.access.CallerService;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.harness.Client;
import org.borderwave.licence.LicenceService;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

/** Invented stations for tests, each under a name of its own. */
public final class TestStations {
    /** On either bank of the Foyle, about a kilometre from the border. */
    public static final Position LIFFORD = new Position(54.838, -7.495);

    public static final Position STRABANE = new Position(54.826, -7.462);
    /** Some 200 km from the UK. */
    public static final Position MALLOW = new Position(52.139, -8.651);

    private TestStations() {}

    public static String uniqueName() {
        return "Test " + UUID.randomUUID().toString().substring(0, 8);
    }

    public static long licenseeId(Client user) {
        return user.service(CallerService.class).whoAmI().party().licenseeId();
    }

    /** One cell on the user's downlink block, facing the border and far over every limit. */
    public static StationDraft overTheLimit(Client user) {
        Caller caller = user.service(CallerService.class).whoAmI();
        boolean irish = caller.country() == Country.IRELAND;
        FrequencyRange block =
                user.service(LicenceService.class).spectrumOf(licenseeId(user)).get(0);
        var carrier = new Carrier(
                block.lowMhz() + block.widthMhz() / 2, block.widthMhz(), 60, Technology.LTE, Duplex.FDD, "OFDM", null);
        var antenna = new Antenna(30, irish ? 110.0 : 300.0, 2.0, new Beamwidths(65.0, 10.0), "Panel", Polarisation.M);
        return new StationDraft(
                new Site(uniqueName(), caller.country(), irish ? LIFFORD : STRABANE, 40.0),
                List.of(new StationDraft.Sector(null, "1", antenna, List.of(carrier))));
    }

    public static StationView register(Client user, StationDraft draft) {
        long id = user.service(StationService.class).register(licenseeId(user), draft);
        return user.service(RegisterService.class).station(id);
    }

    public static StationView registerOverTheLimit(Client user) {
        return register(user, overTheLimit(user));
    }

    public static StationDraft at(StationDraft draft, Position position) {
        Site site = draft.site();
        return new StationDraft(new Site(site.name(), site.country(), position, site.groundM()), draft.sectors());
    }

    public static StationDraft withTilt(StationDraft draft, double tiltDeg) {
        return eachSector(draft, s -> {
            Antenna a = s.antenna();
            var tilted =
                    new Antenna(a.heightM(), a.azimuthDeg(), tiltDeg, a.pattern(), a.reference(), a.polarisation());
            return new StationDraft.Sector(s.cellId(), s.name(), tilted, s.carriers());
        });
    }

    public static StationDraft withCarrier(
            StationDraft draft, double centreMhz, double bandwidthMhz, double eirpDbm, Integer pci) {
        var carrier = new Carrier(centreMhz, bandwidthMhz, eirpDbm, Technology.LTE, Duplex.FDD, "OFDM", pci);
        return eachSector(draft, s -> new StationDraft.Sector(s.cellId(), s.name(), s.antenna(), List.of(carrier)));
    }

    public static StationDraft eachSector(StationDraft draft, UnaryOperator<StationDraft.Sector> change) {
        return new StationDraft(
                draft.site(), draft.sectors().stream().map(change).toList());
    }
}
