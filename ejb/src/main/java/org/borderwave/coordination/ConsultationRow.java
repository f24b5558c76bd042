package org.borderwave.coordination;

import java.io.Serializable;
import java.time.LocalDate;

/** A case on which a licensee's regulator asks for its view. */
public record ConsultationRow(long id, String reference, String applicant, LocalDate replyBy, boolean replied)
        implements Serializable {

    static ConsultationRow of(Consultation asked) {
        CoordinationCase found = asked.parent();
        return new ConsultationRow(
                asked.getId(), found.reference(), found.applicant(), asked.replyBy(), asked.replied());
    }

    public String link() {
        return "/cases/consultation.xhtml?id=" + id;
    }
}
