package org.borderwave.antenna;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;

/** One antenna of a library. */
@Named
@ViewScoped
public class AntennaPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private AntennaService antennas;

    private final FormState form = new FormState();
    private AntennaView antenna;

    @PostConstruct
    void load() {
        antenna = antennas.get(Query.id());
    }

    public void retire() {
        form.submit(antenna.row().name() + " is retired. Cells that use its pattern keep it.", () -> {
            antennas.retire(antenna.row().id());
            return AntennasPage.ADDRESS;
        });
    }

    public AntennaView getAntenna() {
        return antenna;
    }
}
