package org.borderwave.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.borderwave.access.Party;
import org.borderwave.contact.ContactDetails;
import org.borderwave.contact.ContactService;
import org.borderwave.contact.Purpose;
import org.borderwave.harness.inside.AbandonedNotice;
import org.borderwave.harness.inside.SettableMail;
import org.borderwave.home.HomeService;
import org.borderwave.licence.LicenceService;
import org.borderwave.licence.TechnologyService;
import org.borderwave.licence.WithOwnLicensees;
import org.borderwave.notice.NoticeService;
import org.borderwave.problem.Conflict;
import org.borderwave.station.Technology;
import org.borderwave.store.PageRequest;
import org.borderwave.territory.Country;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The portal's own timer sends mail too, so these tests wait for the outbox rather than count on their own rounds. */
class MailIT extends WithOwnLicensees {
    private final GreenMail server = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private final MailRound round = as("comreg").service(MailRound.class);
    private Holder holder;
    private ContactService contacts;
    private long desk;

    @BeforeEach
    void aLicenseeWithAContactPoint() {
        server.start();
        server.setUser("portal@borderwave.example", "portal", "a test's password");
        holder = licensee("comreg");
        contacts = user(holder).service(ContactService.class);
        desk = contact(Purpose.COORDINATION, "desk");
    }

    @AfterEach
    void stopMail() {
        as("comreg").service(SettableMail.class).use(Map.of());
        select("delete from outgoing_mail returning id");
        server.stop();
    }

    @Test
    void aNoticeGoesToEachCoordinationContactOnceHoweverManySendersRun() throws Exception {
        contact(Purpose.COORDINATION, "deputy");
        contact(Purpose.COORDINATION, "DESK");
        contact(Purpose.LEGAL, "legal");
        useServer();
        rename("Éire");

        Stream.generate(this::roundInBackground).limit(3).toList().forEach(CompletableFuture::join);

        assertThat(delivered()).containsExactlyInAnyOrder(address("desk"), address("deputy"));
        MimeMessage message = server.getReceivedMessages()[0];
        long notice = user(holder)
                .service(NoticeService.class)
                .inbox(PageRequest.firstOf(1))
                .items()
                .get(0)
                .id();
        assertThat(message.getSubject()).contains("Éire");
        assertThat(message.getContent().toString())
                .contains("Éire", "https://portal.example/notices/open?id=" + notice);
    }

    @Test
    void whatAUserTypesAddsNoHeader() throws Exception {
        long licence = licence(holder, FREE, Technology.LTE);
        useServer();
        String note = "x\r\nBcc: spy@invented.example\r\n\r\n.\r\n<b>end</b>";

        user(holder).service(TechnologyService.class).declare(licence, 0, Technology.NR, note);

        assertThat(delivered()).containsExactly("spectrum@comreg.example");
        MimeMessage message = server.getReceivedMessages()[0];
        assertThat(message.getHeader("Bcc")).isNull();
        assertThat(message.getSubject()).contains("x Bcc: spy").doesNotContain("\n");
        assertThat(message.getContentType()).startsWith("text/plain");
        assertThat(message.getContent().toString()).contains(note);
    }

    @Test
    void nothingIsMailedWithoutSettingsOrWithoutACommit() throws Exception {
        rename("Unmailed");
        useServer();
        assertRefused(
                Conflict.class,
                () -> as("comreg").service(AbandonedNotice.class).send(new Party(Country.IRELAND, holder.id())));

        assertThat(delivered()).isEmpty();
    }

    @Test
    void aDeadServerIsTriedLessAndLessOftenAndLosesNothing() throws Exception {
        // The timer rests under a moved clock, so every attempt is this test's own.
        moveClockTo(Instant.now().minusSeconds(60));
        Instant now = Instant.now();
        try (var dead = new FaultySmtp(FaultySmtp.Fault.HANGS_UP)) {
            use(dead.port(), "none");
            rename("Patient");
            int attempts = 0;
            for (int waitMinutes : List.of(1, 2, 4, 8, 16, 32, 60, 60)) {
                moveClockTo(now);
                round.run();
                awaitAttempts(++attempts);
                round.run();
                assertThat(select(outbox("max(m.attempts)"))).isEqualTo(String.valueOf(attempts));
                Instant due =
                        Instant.ofEpochSecond(Long.parseLong(select(outbox("ceil(extract(epoch from max(due_at)))"))));
                assertThat(Duration.between(now, due).toMinutes()).isEqualTo(waitMinutes);
                now = due;
            }
            assertThat(user(holder).service(HomeService.class).tasks())
                    .anyMatch(task -> task.title().contains("e-mail is not reaching you"));
            useServer();
        }
        moveClockTo(now);

        assertThat(delivered()).containsExactly(address("desk"));
    }

    @Test
    void aHangingServerBlocksNothingAndAnErasedContactGetsNoMail() throws Exception {
        contact(Purpose.LEGAL, "legal");
        CompletableFuture<Void> stuck;
        try (var hanging = new FaultySmtp(FaultySmtp.Fault.SAYS_NOTHING)) {
            use(hanging.port(), "none");
            rename("Stuck");
            stuck = roundInBackground();
            hanging.awaitCaller();
            useServer();

            contacts.erase(desk);
            rename("Unhindered");
            round.run();

            await(outbox("count(*)"), "1");
            assertThat(select(outbox("max(m.attempts)")))
                    .as("the first attempt is still hanging")
                    .isEqualTo("0");
        }
        stuck.join();
        awaitAttempts(1);
        moveClockTo(Instant.now().plusSeconds(61));

        assertThat(delivered()).containsExactly(address("legal"));
    }

    @Test
    void aRefusedMailGoesToTheCorrectedAddress() throws Exception {
        try (var refusing = new FaultySmtp(FaultySmtp.Fault.KNOWS_NO_ONE)) {
            use(refusing.port(), "none");
            rename("Misaddressed");
            round.run();
            awaitAttempts(1);
            contacts.change(desk, 0, new ContactDetails(Purpose.COORDINATION, "Desk", address("right"), "", false));
            useServer();
        }
        moveClockTo(Instant.now().plusSeconds(61));

        assertThat(delivered()).containsExactly(address("right"));
        assertThat(Files.readString(instance().wildFlyLog()))
                .contains("550 No mailbox")
                .doesNotContain(address("desk"));
    }

    @Test
    void mailWaitsRatherThanGoUnencrypted() throws Exception {
        use(server.getSmtp().getPort(), "starttls");
        rename("Private");

        round.run();

        awaitAttempts(1);
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    private void useServer() {
        use(server.getSmtp().getPort(), "none");
    }

    private static void use(int port, String tls) {
        as("comreg")
                .service(SettableMail.class)
                .use(Map.of(
                        "BORDERWAVE_SMTP_HOST", "127.0.0.1",
                        "BORDERWAVE_SMTP_PORT", String.valueOf(port),
                        "BORDERWAVE_SMTP_TLS", tls,
                        "BORDERWAVE_SMTP_USER", "portal",
                        "BORDERWAVE_SMTP_PASSWORD", "a test's password",
                        "BORDERWAVE_SMTP_FROM", "portal@borderwave.example",
                        "BORDERWAVE_MAILBOX_COMREG", "spectrum@comreg.example",
                        "BORDERWAVE_PUBLIC_URL", "https://portal.example"));
    }

    private CompletableFuture<Void> roundInBackground() {
        return CompletableFuture.runAsync(round::run, task -> new Thread(task).start());
    }

    /** Sends what is due, and returns the recipient of each message that arrived. */
    private List<String> delivered() throws Exception {
        round.run();
        await("select count(*) from outgoing_mail", "0");
        List<String> recipients = new ArrayList<>();
        for (MimeMessage message : server.getReceivedMessages()) {
            recipients.add(message.getHeader("To", ","));
        }
        return recipients;
    }

    private void awaitAttempts(int attempts) throws InterruptedException {
        await(outbox("max(m.attempts)"), String.valueOf(attempts));
    }

    private String outbox(String column) {
        return "select " + column + " from outgoing_mail m join notice n on n.id = m.notice_id"
                + " where n.licensee_id = " + holder.id();
    }

    private void rename(String word) {
        LicenceService comreg = licences("comreg");
        comreg.rename(holder.id(), comreg.licensee(holder.id()).inside().version(), word + " " + holder.code());
    }

    private long contact(Purpose purpose, String mailbox) {
        return contacts.add(new ContactDetails(purpose, "Desk", address(mailbox), "", false));
    }

    private String address(String mailbox) {
        return mailbox + "@" + holder.code() + ".example";
    }
}
