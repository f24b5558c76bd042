package org.borderwave.antenna;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.borderwave.harness.Client;
import org.borderwave.station.Antenna;
import org.borderwave.station.StationDraft;
import org.borderwave.station.TestStations;
import org.borderwave.store.PageRequest;
import org.borderwave.upload.Upload;

/** Invented MSI files. */
public final class TestAntennas {
    private TestAntennas() {}

    /** Its loss grows by a quarter of a decibel a degree horizontally, and by one vertically, up to the floor. */
    public static byte[] msi(int floorDb) {
        var text = new StringBuilder("NAME Wedge <b>\r\nMAKE Invented\r\nFREQUENCY 800\r\nGAIN 10 dBd\r\n");
        for (String plane : List.of("HORIZONTAL", "VERTICAL")) {
            text.append(plane).append(" 360\r\n");
            for (int degree = 0; degree < 360; degree++) {
                double lossDb = Math.min(degree, 360 - degree) * (plane.equals("VERTICAL") ? 1 : 0.25);
                text.append(degree + " " + Math.min(floorDb, lossDb) + "\r\n");
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    public static AntennaRow upload(Client user) {
        String name = TestStations.uniqueName();
        AntennaService antennas = user.service(AntennaService.class);
        antennas.upload(List.of(new Upload(name + ".msi", msi(25))));
        return antennas.list(false, PageRequest.searching(name)).items().get(0);
    }

    public static StationDraft with(StationDraft draft, AntennaPattern pattern) {
        return TestStations.eachSector(draft, s -> {
            Antenna a = s.antenna();
            var changed =
                    new Antenna(a.heightM(), a.azimuthDeg(), a.tiltDeg(), pattern, a.reference(), a.polarisation());
            return new StationDraft.Sector(s.cellId(), s.name(), changed, s.carriers());
        });
    }
}
