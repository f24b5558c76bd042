package org.borderwave.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.borderwave.harness.Chromium;
import org.borderwave.harness.Token;
import org.borderwave.stack.Account;
import org.borderwave.stack.Distribution;
import org.borderwave.stack.Home;
import org.borderwave.stack.Instance;
import org.borderwave.stack.Mode;
import org.borderwave.stack.Ports;
import org.borderwave.stack.Realm;
import org.borderwave.stack.Secret;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** "start" with the real servers, in a home with a space in its name. */
@Order(1)
class LauncherIT {
    private static final String READY = "Ctrl-C stops everything";
    private static final String NEW_PASSWORD = "chosen at the first sign-in";
    private static final int ENDED_BY_SIGTERM = 143;

    private Path distribution = Distribution.fromSystemProperty().directory();
    private Home home;
    private Instance instance;

    @BeforeEach
    void makeHome(@TempDir Path folder) throws IOException {
        home = new Home(Files.createDirectory(folder.resolve("a home")));
        Files.createSymbolicLink(
                home.servers(), Files.createDirectories(Home.fromEnvironment().servers()));
        instance = home.instance(Mode.REAL, Ports.spare());
    }

    @AfterEach
    void nothingIsLeftRunning() throws IOException {
        Files.delete(home.servers());
        assertThat(ProcessHandle.allProcesses().map(LauncherIT::commandLine))
                .noneMatch(command -> command.contains(home.directory().toString()));
        assertThat(instance.ports().firstInUse()).isEmpty();
    }

    /** One test, because every boot is slow and each step needs what the one before it stored. */
    @Test
    void keepsEverythingThroughAKillAndAChangeOfPort() throws Exception {
        try (var chromium = new Chromium()) {
            try (var first = start()) {
                first.awaitOutput(READY);
                assertSecretsAreKept(first);
                assertNoPasswordGrant();
                choosePassword(chromium.newPage(instance.portalUrl()), first.output());
                try (var second = start()) {
                    second.assertEnds(
                            1, "already running on port " + instance.ports().portal());
                }

                List<ProcessHandle> children = first.process().descendants().toList();
                first.process().destroyForcibly();
                for (ProcessHandle child : children) {
                    child.onExit().get(2, TimeUnit.MINUTES);
                }
            }

            instance = home.instance(Mode.REAL, new Ports(instance.ports().portal() + 1));
            try (var again = start()) {
                again.awaitOutput(READY);
                assertThat(again.output()).doesNotContain(instance.secrets().get(Secret.FIRST_OFCOM_PASSWORD));
                Page page = chromium.newPage(instance.portalUrl());
                page.navigate("/");
                Chromium.signIn(page, "comreg", NEW_PASSWORD);
                page.waitForURL(instance.portalUrl() + "/**");

                again.children("quarkus-run.jar").get(0).destroyForcibly();
                again.assertEnds(1, "Keycloak stopped unexpectedly");
            }
        }
    }

    @Test
    void clearsUpAfterALauncherThatWasKilledWithItsGuardsAndStopsOnSigterm() throws Exception {
        ProcessHandle orphan;
        try (var killed = start()) {
            killed.awaitOutput("PostgreSQL is up");
            orphan = killed.children("/bin/postgres").get(0);
            killed.children("guard INT").get(0).destroyForcibly();
            killed.process().destroyForcibly();
        }
        assertThat(orphan.isAlive()).isTrue();
        try (var next = start()) {
            next.awaitOutput("PostgreSQL is up");
            assertThat(orphan.isAlive()).isFalse();
            next.process().destroy();
            next.assertEnds(ENDED_BY_SIGTERM, "Borderwave has stopped.");
        }
    }

    @Test
    void reportsAnEarThatCannotBeDeployed() throws Exception {
        Path damaged = Files.createDirectory(home.directory().resolve("damaged"));
        Files.copy(distribution.resolve("servers.path"), damaged.resolve("servers.path"));
        try (var ear = new ZipOutputStream(Files.newOutputStream(damaged.resolve("borderwave.ear")))) {
            ear.putNextEntry(new ZipEntry("META-INF/application.xml"));
            ear.write('<');
        }
        distribution = damaged;
        try (var launcher = start()) {
            launcher.assertEnds(1, "WildFly could not deploy the portal. Its log is " + instance.wildFlyLog());
        }
    }

    @Test
    void makesNoNewSecretsBesideAnExistingDatabase() throws Exception {
        Files.createDirectories(instance.directory().resolve("postgresql"));
        try (var launcher = start()) {
            launcher.assertEnds(1, "secrets.properties is missing");
        }
        assertThat(instance.secrets().file()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 200})
    void namesAPortThatIsInUse(int offset) throws Exception {
        try (var taken = new ServerSocket(instance.ports().portal() + offset, 1, InetAddress.getLoopbackAddress());
                var launcher = start()) {
            launcher.assertEnds(1, "Port " + taken.getLocalPort() + " is in use");
        }
    }

    @Test
    void refusesBadInput() throws Exception {
        try (var launcher = LauncherProcess.start(home.directory(), "http", distribution, "demo")) {
            launcher.assertEnds(2, "BORDERWAVE_PORT must be a number");
        }
        try (var launcher = start("--terrain", "no such folder")) {
            launcher.assertEnds(2, "no such folder is not a folder");
        }
    }

    private LauncherProcess start(String... options) throws IOException {
        String[] arguments =
                Stream.concat(Stream.of("start"), Stream.of(options)).toArray(String[]::new);
        return LauncherProcess.start(home.directory(), instance.ports().portal(), distribution, arguments);
    }

    private void assertSecretsAreKept(LauncherProcess launcher) throws IOException {
        assertThat(Files.getPosixFilePermissions(instance.secrets().file()))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        List<String> commands =
                launcher.process().descendants().map(LauncherIT::commandLine).toList();
        assertThat(commands).anyMatch(command -> command.contains("jboss-modules"));
        for (Secret secret : Secret.values()) {
            assertThat(String.join("\n", commands) + Files.readString(instance.wildFlyLog()))
                    .doesNotContain(instance.secrets().get(secret));
        }
    }

    private void assertNoPasswordGrant() {
        assertThat(Token.request(instance, Token.passwordGrant(Realm.DEMO_CLIENT, "ie1", Account.DEMO_PASSWORD))
                        .body())
                .contains("invalid_client");
    }

    private void choosePassword(Page page, String output) {
        page.navigate("/");
        Chromium.signIn(page, "ie1", Account.DEMO_PASSWORD);
        assertThat(page.innerText("main")).contains("Invalid username or password");
        String printed = output.replaceFirst("(?s).*\n  comreg +(\\S+)\n.*", "$1");
        Chromium.signIn(page, "comreg", printed);
        page.fill("#password-new", NEW_PASSWORD);
        page.fill("#password-confirm", NEW_PASSWORD);
        page.press("#password-confirm", "Enter");
        page.waitForURL(instance.portalUrl() + "/**");
    }

    private static String commandLine(ProcessHandle process) {
        return process.info().commandLine().orElse("");
    }
}
