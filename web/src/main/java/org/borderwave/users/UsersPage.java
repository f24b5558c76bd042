package org.borderwave.users;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.licence.LicenceService;
import org.borderwave.licence.LicenseeView;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.problem.Conflict;
import org.omnifaces.util.Faces;

/** A licensee's users, for its regulator. */
@Named
@ViewScoped
public class UsersPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private UserService service;

    @Inject
    private LicenceService licences;

    private final FormState form = new FormState();
    private LicenseeView licensee;
    private List<UserView> users = List.of();
    private String trouble = "";
    private String username = "";
    private String firstName = "";
    private String lastName = "";
    private String email = "";

    @PostConstruct
    void load() {
        licensee = licences.licensee(Query.id()).licensee();
        refresh();
    }

    public void invite() {
        form.attempt(() -> {
            showOnce(service.invite(licensee.id(), new Invitation(username, firstName, lastName, email)));
            username = "";
            firstName = "";
            lastName = "";
            email = "";
        });
    }

    public void resetPassword(String user) {
        form.attempt(() -> showOnce(service.resetPassword(licensee.id(), user)));
    }

    public void disable(String user) {
        act("The user " + user + " is disabled and signed out.", () -> service.disable(licensee.id(), user));
    }

    public void enable(String user) {
        act("The user " + user + " can sign in again.", () -> service.enable(licensee.id(), user));
    }

    private void act(String success, Runnable action) {
        form.submit(success, () -> {
            action.run();
            return "/licences/users.xhtml?id=" + licensee.id();
        });
    }

    // It lives as long as the request, and so never enters the session.
    private void showOnce(TemporaryPassword password) {
        Faces.setRequestAttribute("issued", password);
        refresh();
    }

    private void refresh() {
        try {
            users = service.list(licensee.id());
            trouble = "";
        } catch (Conflict unavailable) {
            trouble = unavailable.getMessage();
        }
    }

    public FormState getForm() {
        return form;
    }

    public LicenseeView getLicensee() {
        return licensee;
    }

    public List<UserView> getUsers() {
        return users;
    }

    public String getTrouble() {
        return trouble;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getFirstName() {
        return firstName;
    }

    public void setFirstName(String firstName) {
        this.firstName = firstName;
    }

    public String getLastName() {
        return lastName;
    }

    public void setLastName(String lastName) {
        this.lastName = lastName;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }
}
