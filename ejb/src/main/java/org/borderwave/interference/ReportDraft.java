package org.borderwave.interference;

import java.io.Serializable;
import java.util.List;

/** A report as a licensee entered it, which may be faulty. */
public record ReportDraft(Incident incident, List<Measurement> measurements, List<Long> addresseeIds)
        implements Serializable {
    public ReportDraft {
        measurements = List.copyOf(measurements);
        addresseeIds = addresseeIds.stream().distinct().toList();
    }
}
