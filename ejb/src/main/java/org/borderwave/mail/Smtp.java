package org.borderwave.mail;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.Map;
import java.util.Properties;
import org.borderwave.notice.Links;
import org.borderwave.notice.Notice;
import org.borderwave.text.Formats;

/** Writes a notice as a plain-text message and hands it to the mail server. */
record Smtp(MailSettings settings) {
    private static final String TIMEOUT_MS = "15000";
    private static final String UTF_8 = "UTF-8";
    private static final int MAX_SUBJECT_LENGTH = 120;

    void send(long mailId, Notice notice, String address) throws MessagingException {
        String from = settings.from();
        var message = new MimeMessage(Session.getInstance(properties())) {
            // The same at every attempt, so that a repeat after a lost answer is known for one.
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + mailId + "." + notice.sentAt().getEpochSecond() + "." + from + ">");
            }
        };
        message.setFrom(new InternetAddress("Borderwave <" + from + ">", true));
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
        message.setSubject(subjectOf(notice.message()), UTF_8);
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setText(
                notice.message() + "\n\n" + settings.publicUrl() + Links.toNotice(notice.getId()) + "\n\n"
                        + "This is a copy of a notice of " + Formats.time(notice.sentAt())
                        + " in your organisation's Borderwave inbox.\n",
                UTF_8);
        if (settings.user().isEmpty()) {
            Transport.send(message);
        } else {
            Transport.send(message, settings.user(), settings.password());
        }
    }

    /** One line, since a notice may quote what a user typed. "=?" would start an encoded word. */
    private static String subjectOf(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").replace("=?", "= ?");
        return line.codePointCount(0, line.length()) <= MAX_SUBJECT_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_SUBJECT_LENGTH - 1)) + "…";
    }

    private Properties properties() {
        String starttls = String.valueOf(settings.tls() == MailSettings.Tls.STARTTLS);
        var properties = new Properties();
        Map.of(
                        "host",
                        settings.host(),
                        "port",
                        String.valueOf(settings.port()),
                        "connectiontimeout",
                        TIMEOUT_MS,
                        "timeout",
                        TIMEOUT_MS,
                        "writetimeout",
                        TIMEOUT_MS,
                        "starttls.enable",
                        starttls,
                        "starttls.required",
                        starttls,
                        "ssl.enable",
                        String.valueOf(settings.tls() == MailSettings.Tls.IMPLICIT),
                        "ssl.checkserveridentity",
                        "true",
                        "localhost",
                        settings.from().replaceFirst(".*@", ""))
                .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value));
        return properties;
    }
}
