package org.borderwave.stationimport;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.FormState;
import org.borderwave.page.TableModel;
import org.borderwave.problem.Rejected;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.stationfile.StationFile;
import org.borderwave.stationfile.StationFileWriter;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.omnifaces.util.Servlets;

/** Takes a station file, and lists the earlier ones. */
@Named
@ViewScoped
public class ImportsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ImportService imports;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private TableModel<ImportView> table;
    private @Nullable String licensee;
    private transient @Nullable Part file;

    @PostConstruct
    void load() {
        table = new TableModel<>(
                request -> imports.imports(request),
                "imports",
                List.of("File", "Licensee", "Uploaded", "By", "Status"),
                it -> List.of(Arrays.asList(
                        it.fileName(),
                        it.licensee().name(),
                        Formats.time(it.uploaded().at()),
                        it.uploaded().actor(),
                        it.status())));
    }

    public void upload() {
        Part chosen = file;
        file = null;
        form.submit("The file is uploaded. Nothing is in the register yet.", () -> {
            long licenseeId = licenseeId();
            if (chosen == null) {
                throw new Rejected("file", "Choose a file that is not empty.");
            }
            return ImportView.linkTo(imports.upload(licenseeId, Servlets.getSubmittedFileName(chosen), read(chosen))
                    .id());
        });
    }

    public void template(SheetFormat format) throws IOException {
        Faces.sendFile(
                "stations-template." + format.extension(),
                true,
                out -> StationFileWriter.writeTemplate(
                        format, out, user.getCaller().country()));
    }

    private long licenseeId() {
        Long own = user.getCaller().party().licenseeId();
        if (own != null) {
            return own;
        }
        if (licensee == null || licensee.isEmpty()) {
            throw new Rejected("licensee", "Choose the licensee whose stations these are.");
        }
        return Long.parseLong(licensee);
    }

    // One byte more than the limit is enough for the reader to refuse it.
    private static byte[] read(Part part) {
        try (InputStream in = part.getInputStream()) {
            return in.readNBytes(StationFile.MOST_BYTES + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int getMostBytes() {
        return StationFile.MOST_BYTES;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public @Nullable String getLicensee() {
        return licensee;
    }

    public void setLicensee(@Nullable String licensee) {
        this.licensee = licensee;
    }

    public FormState getForm() {
        return form;
    }

    public TableModel<ImportView> getTable() {
        return table;
    }
}
