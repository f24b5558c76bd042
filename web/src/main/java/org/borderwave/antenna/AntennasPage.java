package org.borderwave.antenna;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.borderwave.page.Choice;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;
import org.borderwave.upload.Uploads;

/** The antenna library, and the form that adds to it. */
@Named
@ViewScoped
public class AntennasPage implements Serializable {
    static final String ADDRESS = "/antennas/index.xhtml";
    private static final long serialVersionUID = 1;

    @Inject
    private AntennaService antennas;

    private TableModel<AntennaRow> table;

    @PostConstruct
    void load() {
        boolean retired = Query.text("entries").equals("retired");
        table = new TableModel<>(
                request -> antennas.list(retired, request),
                "antennas",
                List.of(
                        "Name",
                        "Licensee",
                        "Manufacturer's reference",
                        "Frequency (MHz)",
                        "Gain (dBi)",
                        "Horizontal beamwidth (°)",
                        "Vertical beamwidth (°)",
                        "Electrical tilt (°)"),
                row -> List.of(Arrays.asList(
                        row.name(),
                        row.licensee().name(),
                        row.reference(),
                        row.datasheet().frequencyMhz(),
                        row.datasheet().gainDbi(),
                        row.datasheet().horizontalBeamwidthDeg(),
                        row.datasheet().verticalBeamwidthDeg(),
                        row.datasheet().electricalTiltDeg())));
    }

    public void upload() throws IOException, ServletException {
        Uploads.submit(antennas::upload, "Now in the library: ", ADDRESS);
    }

    public List<Choice> getKinds() {
        return List.of(new Choice("retired", "Retired"));
    }

    public TableModel<AntennaRow> getTable() {
        return table;
    }
}
