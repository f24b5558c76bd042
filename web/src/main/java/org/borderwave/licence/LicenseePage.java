package org.borderwave.licence;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.borderwave.page.Query;

/** One licensee and its licences. */
@Named
@RequestScoped
public class LicenseePage {
    private static final int MAX_CELLS_SHOWN = 100;

    @Inject
    private LicenceService service;

    private LicenseeFile file;

    @PostConstruct
    void load() {
        file = service.licensee(Query.id());
    }

    public List<CellSpectrum> getFirstCellsOutside() {
        LicenseeFile.Inside inside = file.inside();
        return inside == null
                ? List.of()
                : inside.cellsOutside().stream().limit(MAX_CELLS_SHOWN).toList();
    }

    public LicenseeFile getFile() {
        return file;
    }
}
