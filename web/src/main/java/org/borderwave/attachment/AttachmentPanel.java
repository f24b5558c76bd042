package org.borderwave.attachment;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.borderwave.page.FormState;
import org.borderwave.problem.Rejected;
import org.jspecify.annotations.Nullable;

/** The state behind parts/attachments.xhtml. The page's own service stores and serves the files. */
public class AttachmentPanel implements Serializable {
    private static final long serialVersionUID = 1;

    /** Stores a file, and returns the address to go to. */
    public interface Store extends Serializable {
        String add(FileContent file);
    }

    /** Fetches a file by its id. */
    public interface Source extends Serializable {
        FileContent open(long id);
    }

    private final FormState form = new FormState();
    private final Store store;
    private final Source source;
    private transient @Nullable Part file;

    public AttachmentPanel(Store store, Source source) {
        this.store = store;
        this.source = source;
    }

    public void upload() {
        Part chosen = file;
        file = null;
        form.submit("The file is attached.", () -> store.add(read(chosen)));
    }

    public void download(long id) throws IOException {
        Downloads.send(source.open(id));
    }

    public static FileContent read(@Nullable Part part) {
        String name = part == null ? null : part.getSubmittedFileName();
        if (part == null || name == null || name.isEmpty()) {
            throw new Rejected(FileContent.FIELD, "Choose a file first.");
        }
        FileContent.requireSize(part.getSize());
        try (InputStream in = part.getInputStream()) {
            return new FileContent(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public FormState getForm() {
        return form;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }
}
