package org.borderwave.rules;

import java.io.Serializable;
import java.time.LocalDate;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;

/** A notice of withdrawal that stands. */
public record WithdrawalView(Country country, LocalDate givenOn, LocalDate lastDay, String reason, boolean ended)
        implements Serializable {
    static WithdrawalView of(WithdrawalNotice notice, LocalDate today) {
        return new WithdrawalView(
                notice.country(),
                Formats.dayOf(notice.given().at()),
                notice.lastDay(),
                notice.reason(),
                notice.hasTakenEffect(today));
    }

    public String sentence() {
        return ended
                ? "The MoU ended on " + Formats.date(lastDay) + ", when " + country.regulator()
                        + " withdrew from it. Nothing new can be signed; records stay readable."
                : country.regulator() + " has given notice of withdrawal from the MoU. Nothing new can be signed after "
                        + Formats.date(lastDay) + ".";
    }
}
