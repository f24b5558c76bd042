package org.borderwave.stationimport;

import jakarta.enterprise.context.ApplicationScoped;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.Repository;
import org.jspecify.annotations.Nullable;

/** The lines of previews. */
@ApplicationScoped
public class ImportLineRepository extends Repository<ImportLine> {
    public ImportLineRepository() {
        super(ImportLine.class);
    }

    public void keep(long importId, PreviewLine line) {
        em.persist(new ImportLine(importId, line));
    }

    public Page<PreviewLine> of(long importId, @Nullable LineKind kind, PageRequest request) {
        return paged("l", "")
                .where("l.importId = ?", importId)
                .where("l.kind = ?", kind)
                .searching("l.place", "l.written", "l.detail")
                .sorting("row", "l.fileRow")
                .fetch(request, "l.kind, l.fileRow")
                .map(ImportLine::line);
    }

    public void drop(long importId) {
        em.createQuery("delete from ImportLine where importId = :id")
                .setParameter("id", importId)
                .executeUpdate();
    }
}
