package org.borderwave.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ejb.EJBAccessException;
import java.util.List;
import java.util.Locale;
import org.borderwave.access.CallerService;
import org.borderwave.harness.Client;
import org.borderwave.harness.Reply;
import org.borderwave.harness.Token;
import org.borderwave.licence.WithOwnLicensees;
import org.borderwave.problem.Forbidden;
import org.borderwave.problem.NotFound;
import org.borderwave.stack.Account;
import org.borderwave.stack.Realm;
import org.borderwave.station.TestStations;
import org.borderwave.store.Json;
import org.junit.jupiter.api.Test;

class UsersIT extends WithOwnLicensees {
    private final UserService comreg = as("comreg").service(UserService.class);

    @Test
    void anInvitedUserMustReplaceTheTemporaryPassword() {
        Holder holder = licensee("comreg");
        String username = newCode();

        TemporaryPassword issued = comreg.invite(
                holder.id(), new Invitation(" " + username.toUpperCase(Locale.ROOT), "Invented", "Planner", ""));

        assertThat(comreg.list(holder.id()))
                .containsExactly(new UserView(username, "Invented Planner", "", true, true));
        assertThat(signIn(username, issued.password()).body()).contains("not fully set up");
        assertThat(history(holder))
                .anyMatch(line -> line.contains(username))
                .noneMatch(line -> line.contains(issued.password()));
    }

    @Test
    void anUnsoundInvitationIsRefusedByField() {
        long id = licensee("comreg").id();
        String email = newCode() + "@invented.example";
        comreg.invite(id, new Invitation(newCode(), "Invented", "Planner", email));

        assertRejected(() -> comreg.invite(id, new Invitation("ofcom", "A", "B", "")), "username", "taken");
        assertRejected(() -> comreg.invite(id, new Invitation("a b&c", "A", "B", "")), "username");
        assertRejected(() -> comreg.invite(id, new Invitation(newCode(), "A", "B", email)), "email", "Another account");
        assertRejected(() -> comreg.invite(id, new Invitation(newCode(), "A", "B", "nowhere")), "email");
        assertRejected(() -> comreg.invite(id, new Invitation(newCode(), "<b>", "B", "")), "firstName");
        assertThat(comreg.list(id)).hasSize(1);
    }

    @Test
    void disablingShutsOutALiveTokenAndEndsTheSession() {
        Holder holder = licensee("comreg");
        CallerService live = user(holder).service(CallerService.class);
        assertThat(live.whoAmI().organisation()).isEqualTo(holder.name());
        String refreshToken = Json.read(
                        signIn(holder.code(), Account.DEMO_PASSWORD).body(), JsonNode.class)
                .path("refresh_token")
                .asText();
        String refresh = "grant_type=refresh_token&client_id=" + Realm.DEMO_CLIENT + "&refresh_token=" + refreshToken;
        assertThat(Token.request(instance(), refresh).status()).isEqualTo(200);

        comreg.disable(holder.id(), holder.code());

        assertThatThrownBy(live::whoAmI).isInstanceOf(Forbidden.class).hasMessageContaining("disabled");
        assertThat(user(holder).get("/stations/index.xhtml").status()).isEqualTo(403);
        assertThat(signIn(holder.code(), Account.DEMO_PASSWORD).body()).contains("disabled");
        assertThat(comreg.list(holder.id())).extracting(UserView::enabled).containsExactly(false);

        comreg.enable(holder.id(), holder.code());

        assertThat(Token.request(instance(), refresh).status()).isEqualTo(400);
        var again = new Client(instance().portalUrl(), Token.ofUser(instance(), holder.code()));
        assertThat(again.service(CallerService.class).whoAmI().organisation()).isEqualTo(holder.name());
    }

    @Test
    void aResetReplacesThePasswordAndVoidsEarlierTokens() throws InterruptedException {
        Holder holder = licensee("comreg");
        CallerService live = user(holder).service(CallerService.class);
        live.whoAmI();
        // Tokens are dated to the second.
        Thread.sleep(1000);

        TemporaryPassword issued = comreg.resetPassword(holder.id(), holder.code());

        assertThat(signIn(holder.code(), issued.password()).body()).contains("not fully set up");
        assertThat(signIn(holder.code(), Account.DEMO_PASSWORD).body()).contains("Invalid user credentials");
        assertThatThrownBy(live::whoAmI).isInstanceOf(Forbidden.class).hasMessageContaining("sign in again");
    }

    @Test
    void aRegulatorReachesOnlyItsOwnLicenseesUsers() {
        long irish = TestStations.licenseeId(as("ie1"));
        long british = TestStations.licenseeId(as("uk1"));
        var invitation = new Invitation(newCode(), "Invented", "Planner", "");
        UserService licensee = as("ie1").service(UserService.class);

        assertThat(comreg.list(irish)).extracting(UserView::username).containsExactly("ie1");
        assertRefused(
                NotFound.class,
                () -> comreg.list(british),
                () -> comreg.invite(british, invitation),
                () -> comreg.disable(british, "uk1"),
                () -> comreg.enable(british, "uk1"),
                () -> comreg.resetPassword(british, "uk1"));
        for (String other : List.of("uk1", "ofcom", "comreg", "mixed")) {
            assertRefused(NotFound.class, () -> comreg.disable(irish, other), () -> comreg.resetPassword(irish, other));
        }
        assertRefused(
                EJBAccessException.class,
                () -> licensee.list(irish),
                () -> licensee.invite(irish, invitation),
                () -> licensee.enable(irish, "ie1"),
                () -> licensee.disable(irish, "ie1"),
                () -> licensee.resetPassword(irish, "ie1"));
    }

    @Test
    void aCodeThatIsPartOfAnotherDoesNotReachItsUsers() {
        Holder british = licensee("ofcom");
        user(british);
        long irish = licences("comreg").addLicensee(british.code().substring(0, 7), newCode());

        assertThat(comreg.list(irish)).isEmpty();
    }

    private static Reply signIn(String username, String password) {
        return Token.request(instance(), Token.passwordGrant(Realm.DEMO_CLIENT, username, password));
    }
}
