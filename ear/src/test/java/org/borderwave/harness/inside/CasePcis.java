package org.borderwave.harness.inside;

import jakarta.inject.Inject;
import java.util.List;
import org.borderwave.access.Callers;
import org.borderwave.pci.PciFindings;

/** What a case would tell the caller of a cell's PCIs. */
public class CasePcis implements Action<List<String>> {
    private static final long serialVersionUID = 1;

    private final long cellId;

    @Inject
    private transient PciFindings findings;

    @Inject
    private transient Callers callers;

    @Inject
    private transient jakarta.transaction.UserTransaction transaction;

    public CasePcis(long cellId) {
        this.cellId = cellId;
    }

    @Override
    public List<String> run() throws Exception {
        transaction.begin();
        try {
            return findings.forCase(List.of(cellId), callers.current().party());
        } finally {
            transaction.commit();
        }
    }
}
