package org.borderwave.analysis;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.borderwave.page.FormState;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;
import org.borderwave.station.Cell;
import org.borderwave.station.CellPage;
import org.borderwave.station.Parameter;
import org.borderwave.station.StationDraft;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** Tries other values for the cell on the page, and saves nothing. */
@Named
@ViewScoped
public class WhatIfPanel implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private AnalysisService analysis;

    @Inject
    private CellPage page;

    private final FormState form = new FormState();
    private final List<String> powers = new ArrayList<>();
    private String tilt;
    private String azimuth;
    private String height;
    private WhatIf.@Nullable Outcome outcome;

    @PostConstruct
    void load() {
        Cell cell = page.getCell().parameters();
        cell.carriers().forEach(carrier -> powers.add(Formats.plain(carrier.eirpDbm())));
        tilt = Formats.plain(cell.antenna().tiltDeg());
        azimuth = Formats.plain(cell.antenna().azimuthDeg());
        height = Formats.plain(cell.antenna().heightM());
    }

    public void assess() {
        outcome = null;
        form.attempt(() -> outcome = analysis.tryOut(page.getCell().id(), read()));
    }

    private WhatIf read() {
        var typed = new Typed(new Faults());
        var values = new WhatIf(
                IntStream.range(0, powers.size())
                        .mapToObj(index -> typed.number(
                                StationDraft.field(Parameter.POWER, 0, index), powers.get(index), "Enter the power."))
                        .toList(),
                typed.optionalNumber(StationDraft.field(Parameter.TILT, 0, null), tilt),
                typed.optionalNumber(StationDraft.field(Parameter.AZIMUTH, 0, null), azimuth),
                typed.number(StationDraft.field(Parameter.HEIGHT, 0, null), height, "Enter the antenna’s height."));
        typed.faults().throwIfAny();
        return values;
    }

    public FormState getForm() {
        return form;
    }

    public List<String> getPowers() {
        return powers;
    }

    public WhatIf.@Nullable Outcome getOutcome() {
        return outcome;
    }

    public String getTilt() {
        return tilt;
    }

    public void setTilt(String tilt) {
        this.tilt = tilt;
    }

    public String getAzimuth() {
        return azimuth;
    }

    public void setAzimuth(String azimuth) {
        this.azimuth = azimuth;
    }

    public String getHeight() {
        return height;
    }

    public void setHeight(String height) {
        this.height = height;
    }
}
