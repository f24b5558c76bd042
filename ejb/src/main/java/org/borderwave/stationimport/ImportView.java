package org.borderwave.stationimport;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.history.Stamp;
import org.borderwave.licence.LicenseeView;
import org.borderwave.stationfile.Mapping;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** An import as its uploader sees it. */
public record ImportView(
        long id,
        LicenseeView licensee,
        String fileName,
        Stamp uploaded,
        FileLayout layout,
        Mapping mapping,
        ImportPreview preview,
        @Nullable Instant committedAt,
        @Nullable Long jobId)
        implements Serializable {

    static ImportView of(StationImport upload) {
        return new ImportView(
                upload.getId(),
                LicenseeView.of(upload.licensee()),
                upload.fileName(),
                upload.uploaded(),
                upload.layout(),
                upload.mapping(),
                upload.preview(),
                upload.committedAt(),
                upload.jobId());
    }

    public static String linkTo(long id) {
        return "/imports/view.xhtml?id=" + id;
    }

    public boolean committed() {
        return committedAt != null;
    }

    public String status() {
        if (committed()) {
            return "Imported: " + preview.summary();
        }
        if (!preview.questions().isEmpty()) {
            return Formats.count(preview.questions().size(), "question") + " to answer";
        }
        if (preview.faultyRows() > 0) {
            return Formats.count(preview.faultyRows(), "faulty row") + " to correct";
        }
        return preview.committable()
                ? "Ready to import: " + preview.summary()
                : "Nothing to import: every cell is registered as it stands";
    }
}
