package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.borderwave.access.CurrentUser;
import org.borderwave.attachment.AttachmentPanel;
import org.borderwave.attachment.FileContent;
import org.borderwave.page.FormState;
import org.borderwave.page.TableModel;
import org.borderwave.problem.Forbidden;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** The regulators' Annex 2A files: those kept, the register, and the preview of one received. */
@Named
@ViewScoped
public class ExchangePage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ExchangeService exchange;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private TableModel<ExchangedFileView> table;
    private transient @Nullable Part file;
    private @Nullable FileContent uploaded;
    private @Nullable ExchangePreview preview;

    @PostConstruct
    void load() {
        if (!user.isRegulator()) {
            throw new Forbidden("Annex 2A files pass between the regulators alone.");
        }
        table = new TableModel<>(
                request -> exchange.list(request),
                "annex-2a-files",
                List.of("File", "Kind", "Route", "Cases", "When", "By"),
                row -> List.of(List.of(
                        row.name(),
                        row.kind().label(),
                        row.route(),
                        row.cases(),
                        Formats.time(row.made().at()),
                        row.made().actor())));
    }

    public void upload() {
        Part chosen = file;
        file = null;
        preview = null;
        form.attempt(() -> {
            FileContent content = AttachmentPanel.read(chosen);
            preview = exchange.preview(content);
            uploaded = content;
        });
    }

    public void recordFile() {
        FileContent content = Objects.requireNonNull(uploaded);
        List<String> seen = Objects.requireNonNull(preview).changes();
        form.submit("The file is recorded and kept.", () -> "/cases/file.xhtml?id=" + exchange.record(content, seen));
    }

    public void writeRegister() {
        form.submit("The register is written and kept.", () -> "/cases/file.xhtml?id=" + exchange.writeRegister());
    }

    public String getUploadedName() {
        return uploaded == null ? "" : uploaded.name();
    }

    public @Nullable ExchangePreview getPreview() {
        return preview;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public FormState getForm() {
        return form;
    }

    public TableModel<ExchangedFileView> getTable() {
        return table;
    }
}
