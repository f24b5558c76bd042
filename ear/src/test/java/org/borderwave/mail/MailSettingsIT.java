package org.borderwave.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailSettingsIT {
    private static final Map<String, String> LEAST = Map.of(
            "BORDERWAVE_SMTP_HOST", "mail.example",
            "BORDERWAVE_SMTP_FROM", "portal@mail.example",
            "BORDERWAVE_PUBLIC_URL", "https://portal.example/");

    @Test
    void mailIsOffWithoutAHostAndEncryptedByDefault() {
        assertThat(MailSettings.read(Map.of("BORDERWAVE_SMTP_HOST", " "))).isEmpty();
        assertThat(MailSettings.read(LEAST).orElseThrow())
                .returns(MailSettings.Tls.STARTTLS, MailSettings::tls)
                .returns(587, MailSettings::port)
                .returns("https://portal.example", MailSettings::publicUrl);
    }

    @ParameterizedTest
    @CsvSource({
        "SMTP_PORT, 70000",
        "SMTP_PORT, smtp",
        "SMTP_TLS, yes",
        "SMTP_FROM, ''",
        "SMTP_USER, portal",
        "MAILBOX_OFCOM, a@x.example b@x.example",
        "PUBLIC_URL, portal.example"
    })
    void aWrongSettingIsRefusedByName(String name, String value) {
        var environment = new HashMap<>(LEAST);
        environment.put("BORDERWAVE_" + name, value);

        assertThatThrownBy(() -> MailSettings.read(environment)).hasMessageContaining("BORDERWAVE_" + name);
    }
}
