package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.borderwave.access.Caller;
import org.borderwave.access.Party;
import org.borderwave.licence.LicenseeRepository;
import org.borderwave.notice.Notices;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** Tells of changes to the rules and to the MoU itself. */
@ApplicationScoped
public class RuleNews {
    public static final String RULES_PAGE = "/rules/index.xhtml";

    @Inject
    private Notices notices;

    @Inject
    private LicenseeRepository licensees;

    public static String linkTo(long ruleSetId) {
        return "/rules/view.xhtml?id=" + ruleSetId;
    }

    public void tellOtherRegulator(Caller caller, String message, String link) {
        notices.send(Party.regulatorOf(caller.country().neighbour()), message, link);
    }

    /** Everyone but the party that acted, if any did. */
    public void tellEveryone(@Nullable Party actor, String message, String link) {
        Stream.concat(
                        Stream.of(Country.values()).map(Party::regulatorOf),
                        licensees.all().stream().map(Party::of))
                .filter(party -> !party.equals(actor))
                .forEach(party -> notices.send(party, message, link));
    }
}
