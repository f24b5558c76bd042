package org.borderwave.stationimport;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.borderwave.store.Identified;
import org.jspecify.annotations.Nullable;

/** A stored {@link PreviewLine}. */
@Entity
public class ImportLine extends Identified {
    @SuppressWarnings("UnusedVariable") // Queries read it.
    private long importId;

    @Enumerated(EnumType.ORDINAL)
    private LineKind kind;

    private @Nullable Integer fileRow;
    private String place;
    private String written;
    private String detail;

    protected ImportLine() {}

    ImportLine(long importId, PreviewLine line) {
        this.importId = importId;
        kind = line.kind();
        fileRow = line.row();
        place = storable(line.place());
        written = storable(line.written());
        detail = storable(line.detail());
    }

    // A faulty value may hold a NUL, which PostgreSQL refuses.
    private static String storable(String text) {
        return text.replace('\0', '␀');
    }

    PreviewLine line() {
        return new PreviewLine(kind, fileRow, place, written, detail);
    }
}
