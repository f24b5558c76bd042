package org.borderwave.licence;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.Choice;

/** Licensees to choose from in a form or a filter. */
@Named
@RequestScoped
public class LicenseeChoices {
    @Inject
    private LicenceService licences;

    @Inject
    private CurrentUser user;

    public List<Choice> getAtHome() {
        return licences.licensees().stream()
                .filter(licensee -> licensee.country() == user.getCaller().country())
                .map(licensee -> new Choice(String.valueOf(licensee.id()), licensee.name()))
                .toList();
    }
}
