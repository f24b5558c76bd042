package org.borderwave.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.borderwave.harness.inside.MovableClock;
import org.borderwave.stack.Account;
import org.borderwave.stack.Instance;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Base of the tests against the real EAR, Keycloak and PostgreSQL. All of them share one deployment, which starts with
 * the sample data, so a test creates the records that it changes and relies on no totals.
 */
@RunAsClient
@ExtendWith({PortalExtension.class, ArquillianExtension.class})
public abstract class PortalTest {
    private static final Map<String, Client> CLIENTS = new ConcurrentHashMap<>();

    private final List<String> expectedConsoleErrors = new ArrayList<>();
    private boolean clockMoved;

    /** One of the users of {@link Account}, with a bearer token. */
    protected static Client as(String username) {
        return CLIENTS.computeIfAbsent(
                username, name -> new Client(instance().portalUrl(), Token.ofUser(instance(), name)));
    }

    protected static Client anonymous() {
        return new Client(instance().portalUrl());
    }

    /** The servers' addresses, folders and secrets. */
    protected static Instance instance() {
        return TestStack.get().instance();
    }

    /** A new connection to the application's database, for the test to close. */
    protected static Connection database() throws SQLException {
        return instance().connect();
    }

    /** A page on which the user has signed in through Keycloak's form. It shows the home page. */
    protected static Page browser(String username) {
        return browser(username, "/");
    }

    protected static Page browser(String username, String path) {
        Page page = anonymousBrowser();
        page.navigate(path);
        signIn(page, username);
        return page;
    }

    /** A blank page with no cookies. Paths given to it are relative to the portal. */
    protected static Page anonymousBrowser() {
        return Chromium.SHARED.newPage(instance().portalUrl());
    }

    /** Fills in the sign-in form that the page is showing, and waits for the portal. */
    protected static void signIn(Page page, String username) {
        Chromium.signIn(page, username, Account.DEMO_PASSWORD);
        page.waitForURL(url -> !url.startsWith(instance().keycloakUrl()));
    }

    /** Fails on any violation of WCAG 2.2 A or AA that axe finds. */
    protected static void assertAccessible(Page page) {
        AxeResults results = new AxeBuilder(page)
                // No page has frames, so axe needs no second page to gather its results in.
                .setLegacyMode(true)
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                .analyze();
        assertThat(results.getPasses()).as("rules that axe applied").isNotEmpty();
        List<String> violations = results.getViolations().stream()
                .flatMap(rule -> rule.getNodes().stream()
                        .limit(3)
                        .map(node -> "\n" + rule.getId() + " at " + node.getHtml() + "\n" + node.getFailureSummary()))
                .toList();
        assertThat(violations).as("axe on %s", page.url()).isEmpty();
    }

    /** Saves the whole page as ear/target/screenshots/NAME.png. */
    protected static Path screenshot(Page page, String name) {
        return Chromium.screenshot(page, name);
    }

    /** Moves the application's clock until the end of this test. Keycloak keeps real time, and timers rest. */
    protected void moveClockTo(Instant instant) {
        clockMoved = true;
        as("comreg").service(MovableClock.class).moveTo(instant);
    }

    /** Lets this test pass in spite of console errors that contain the text. */
    protected void allowConsoleError(String text) {
        expectedConsoleErrors.add(text);
    }

    @AfterEach
    protected final void tidyUpAndCheckConsole() throws SQLException {
        if (clockMoved) {
            as("comreg").service(MovableClock.class).reset();
            // Notices from the future would stay at the top of every inbox, above those of later tests.
            try (Connection connection = database();
                    Statement sql = connection.createStatement()) {
                sql.execute("update notice set sent_at = now() where sent_at > now()");
            }
        }
        assertThat(Chromium.SHARED.closePages())
                .filteredOn(error -> expectedConsoleErrors.stream().noneMatch(error::contains))
                .as("errors in the browser's console")
                .isEmpty();
    }
}
