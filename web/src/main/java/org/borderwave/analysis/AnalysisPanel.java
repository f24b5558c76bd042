package org.borderwave.analysis;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.borderwave.hcm.CodedAntenna;
import org.borderwave.station.CellPage;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** The fields and profiles of the cell on the page. They are large, so they are not kept with the view. */
@Named
@RequestScoped
public class AnalysisPanel {
    @Inject
    private AnalysisService service;

    @Inject
    private CellPage page;

    private @Nullable CellAnalysis analysis;
    private @Nullable CodedAntenna coded;

    /** Null in an ajax request, which redraws none of it but would have it computed while walking the page. */
    public @Nullable CellAnalysis getAnalysis() {
        if (analysis == null && !Faces.isAjaxRequest()) {
            analysis = service.explain(page.getCell().id());
        }
        return analysis;
    }

    public CodedAntenna getCoded() {
        if (coded == null) {
            coded = CodedAntenna.of(page.getCell().parameters().antenna());
        }
        return coded;
    }
}
