package org.borderwave.licence;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

@Named
@RequestScoped
public class LicencesPage {
    @Inject
    private LicenceService service;

    private List<LicenceView> licences;

    @PostConstruct
    void load() {
        licences = service.licences();
    }

    public List<LicenceView> getLicences() {
        return licences;
    }
}
