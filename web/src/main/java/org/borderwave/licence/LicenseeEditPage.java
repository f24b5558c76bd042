package org.borderwave.licence;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.problem.Forbidden;
import org.borderwave.problem.NotFound;
import org.jspecify.annotations.Nullable;

/** Adds a licensee or, given an id, renames one. */
@Named
@ViewScoped
public class LicenseeEditPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private LicenceService service;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private @Nullable Long id;
    private long version;
    private String code = "";
    private String name = "";

    @PostConstruct
    void load() {
        if (!user.isRegulator()) {
            throw new Forbidden("Each regulator records its own country’s licensees.");
        }
        id = Query.optionalId("id");
        if (id != null) {
            LicenseeFile file = service.licensee(id);
            LicenseeFile.Inside inside = file.inside();
            if (inside == null) {
                throw new NotFound();
            }
            version = inside.version();
            name = file.licensee().name();
        }
    }

    public void save() {
        form.submit("The licensee is saved.", () -> {
            if (id == null) {
                return LicenceLinks.toLicensee(service.addLicensee(code, name));
            }
            service.rename(id, version, name);
            return LicenceLinks.toLicensee(id);
        });
    }

    public boolean isAdding() {
        return id == null;
    }

    public FormState getForm() {
        return form;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
