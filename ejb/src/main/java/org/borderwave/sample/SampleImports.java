package org.borderwave.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.borderwave.access.CallerService;
import org.borderwave.access.Roles;
import org.borderwave.stationimport.ImportService;
import org.borderwave.stationimport.ImportView;

/** Invented station files: one imported in each country, one with a question, and one ready for each regulator. */
@ApplicationScoped
public class SampleImports implements SampleScenario {
    private static final String HEADINGS =
            "Site,Sector,Lat,Long,Antenna height,Frequency (MHz),Bandwidth (MHz),Azimuth,HBW,";

    @Inject
    private SampleUsers users;

    @Inject
    private CallerService callers;

    @Inject
    private ImportService imports;

    @Override
    public int order() {
        return 90;
    }

    @Override
    public void create() {
        commit(
                "ie1",
                upload("ie1", "ie1", "invented-south.csv", "EIRP dBm", "Thurles,1,52.68,-7.81,25,796,10,180,65,58"));
        commit("uk4", upload("uk4", "uk4", "invented-east.csv", "EIRP dBm", "Antrim,1,54.72,-6.21,20,816,10,20,65,52"));
        upload("ie2", "ie2", "invented-planning-export.csv", "Power", "Ardee,1,53.86,-6.54,25,806,10,200,65,28");
        upload(Roles.COMREG, "ie3", "invented-return.csv", "EIRP dBm", "Ennis,1,52.85,-8.98,25,816,10,240,65,58");
        upload(Roles.OFCOM, "uk1", "invented-return.csv", "EIRP dBm", "Larne,1,54.85,-5.83,20,793.5,5,30,65,52");
    }

    private ImportView upload(String user, String licensee, String name, String powerHeading, String row) {
        long licenseeId = users.call(
                licensee, () -> Objects.requireNonNull(callers.whoAmI().party().licenseeId()));
        byte[] content = (HEADINGS + powerHeading + "\n" + row + "\n").getBytes(StandardCharsets.UTF_8);
        return users.call(user, () -> imports.upload(licenseeId, name, content));
    }

    private void commit(String user, ImportView upload) {
        users.run(user, () -> imports.commit(upload.id(), upload.preview().fingerprint()));
    }
}
