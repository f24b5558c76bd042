package org.borderwave.stationimport;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.access.Party;
import org.borderwave.assessment.JobEndings;
import org.borderwave.history.Stamp;
import org.borderwave.licence.Licensee;
import org.borderwave.licence.LicenseeRepository;
import org.borderwave.notice.Notices;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Faults;
import org.borderwave.problem.NotFound;
import org.borderwave.sheet.BadFileException;
import org.borderwave.stationfile.Mapping;
import org.borderwave.stationfile.StationFile;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.text.Formats;
import org.jboss.ejb3.annotation.TransactionTimeout;
import org.jspecify.annotations.Nullable;

/** Imports station files: a licensee its own, a regulator new stations on behalf of a licensee of its country. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
@TransactionTimeout(value = 30, unit = TimeUnit.MINUTES)
public class ImportService {
    private static final int MOST_UNFINISHED = 10;
    private static final int LONGEST_TEXT = 200;

    @Inject
    private Callers callers;

    @Inject
    private LicenseeRepository licensees;

    @Inject
    private ImportRepository imports;

    @Inject
    private ImportLineRepository lines;

    @Inject
    private ImportPlanner planner;

    @Inject
    private ImportWriter writer;

    @Inject
    private ReadingRoom room;

    @Inject
    private Notices notices;

    /** Keeps the file and previews it. The register is untouched until {@link #commit}. */
    public ImportView upload(long licenseeId, String fileName, byte[] content) {
        Caller caller = callers.current();
        Licensee licensee = licensees.find(licenseeId).orElseThrow(NotFound::new);
        caller.requireReaderOf(licensee);
        var faults = new Faults();
        String name = faults.requiredText("file", fileName, LONGEST_TEXT, "Choose a file.");
        faults.throwIfAny();
        return room.use(() -> {
            StationFile file = StationFile.open(content);
            StationImport upload =
                    imports.add(new StationImport(licensee, caller.regulator(), name, callers.stamp(caller)));
            imports.keepFile(upload.getId(), content);
            imports.discardAllBut(MOST_UNFINISHED, upload);
            return ImportView.of(preview(upload, file, firstMapping(upload, file)));
        });
    }

    public Page<ImportView> imports(PageRequest request) {
        return imports.uploadedBy(callers.current().party(), false, request).map(ImportView::of);
    }

    public ImportView get(long id) {
        return ImportView.of(own(imports.find(id)));
    }

    public Page<PreviewLine> lines(long id, @Nullable LineKind kind, PageRequest request) {
        return lines.of(own(imports.find(id)).getId(), kind, request);
    }

    public ImportView chooseSheet(long id, String sheet) {
        StationImport upload = lockUnfinished(id);
        return room.use(() -> {
            StationFile file = StationFile.open(imports.file(id)).withSheet(sheet);
            return ImportView.of(preview(upload, file, firstMapping(upload, file)));
        });
    }

    /** Previews the file afresh. A mapping that leaves no question is remembered for files with these headings. */
    public ImportView map(long id, Mapping mapping) {
        StationImport upload = lockUnfinished(id);
        check(mapping, upload.layout());
        StationImport previewed = room.use(() -> preview(upload, open(upload), mapping));
        if (previewed.preview().questions().isEmpty()) {
            imports.rememberMapping(previewed);
        }
        return ImportView.of(previewed);
    }

    /** Compares the file with the register as it is now. */
    public ImportView previewAgain(long id) {
        StationImport upload = lockUnfinished(id);
        return ImportView.of(room.use(() -> preview(upload, open(upload), upload.mapping())));
    }

    /** Does exactly what the preview with this fingerprint showed, or nothing. */
    public ImportView commit(long id, String fingerprint) {
        Caller caller = callers.current();
        StationImport upload = lockUnfinished(id);
        ImportPreview preview = upload.preview();
        if (!preview.fingerprint().equals(fingerprint)) {
            throw new Conflict("The preview has changed since you opened it, so nothing was imported.");
        }
        if (!preview.sound()) {
            throw new Conflict("A file with faults or open questions cannot be imported, even in part.");
        }
        Stamp stamp = callers.stamp(caller);
        Optional<Long> job = room.use(() -> writer.write(upload, open(upload), stamp));

        StationImport committed = imports.find(id).orElseThrow();
        committed.committed(stamp.at(), job.orElse(null));
        imports.dropFile(id);
        lines.drop(id);
        if (caller.regulator() && preview.added() > 0) {
            notices.send(
                    Party.of(committed.licensee()),
                    caller.organisation() + " imported " + Formats.count(preview.added(), "cell") + " on your behalf.",
                    JobEndings.linkTo(job.orElseThrow()));
        }
        return ImportView.of(committed);
    }

    public void discard(long id) {
        imports.discard(lockUnfinished(id));
    }

    private StationImport preview(StationImport upload, StationFile file, Mapping mapping) throws BadFileException {
        ImportPreview preview = planner.preview(upload, file, mapping);
        StationImport attached = imports.find(upload.getId()).orElseThrow();
        attached.previewed(FileLayout.of(file), mapping, preview);
        return attached;
    }

    private Mapping firstMapping(StationImport upload, StationFile file) {
        return imports.rememberedMapping(upload, file.signature()).orElseGet(file::proposedMapping);
    }

    private StationFile open(StationImport upload) throws BadFileException {
        StationFile file = StationFile.open(imports.file(upload.getId()));
        String sheet = upload.layout().sheet();
        return sheet.equals(file.sheetName()) ? file : file.withSheet(sheet);
    }

    private static void check(Mapping mapping, FileLayout layout) {
        var faults = new Faults();
        mapping.defaults().forEach((field, value) -> faults.optionalText(field.name(), value, LONGEST_TEXT));
        if (mapping.columns().keySet().stream()
                .anyMatch(column -> column < 0 || column >= layout.headings().size())) {
            faults.add("file", "The mapping names a column that the sheet does not have.");
        }
        faults.throwIfAny();
    }

    private StationImport lockUnfinished(long id) {
        StationImport upload = own(imports.lock(id));
        if (upload.committedAt() != null) {
            throw new Conflict("This file has been imported already.");
        }
        return upload;
    }

    private StationImport own(Optional<StationImport> found) {
        Party party = callers.current().party();
        return found.filter(upload -> upload.uploader().equals(party)).orElseThrow(NotFound::new);
    }
}
