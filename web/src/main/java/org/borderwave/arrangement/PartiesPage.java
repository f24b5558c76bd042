package org.borderwave.arrangement;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.Choice;

/** The first step of a proposal: who else is in it. */
@Named
@RequestScoped
public class PartiesPage {
    @Inject
    private NegotiationService negotiation;

    @Inject
    private CurrentUser user;

    private List<Choice> neighbours;
    private List<Choice> others;

    @PostConstruct
    void load() {
        List<Holder> all = negotiation.holders();
        Long ownId = user.getCaller().party().licenseeId();
        Holder own = all.stream()
                .filter(it -> Objects.equals(it.id(), ownId))
                .findFirst()
                .orElseThrow();
        List<Holder> sharing = all.stream()
                .filter(it -> !it.equals(own) && !it.sharedWith(all).isEmpty())
                .toList();
        neighbours = sharing.stream()
                .filter(it -> !it.sharedWith(List.of(own)).isEmpty())
                .map(it -> choice(it, "shares " + it.sharedWith(List.of(own)) + " with you"))
                .toList();
        others = sharing.stream()
                .filter(it -> it.sharedWith(List.of(own)).isEmpty())
                .map(it -> choice(
                        it,
                        "holds " + it.sharedWith(all) + " in " + it.country().nameInSentence()))
                .toList();
    }

    private static Choice choice(Holder holder, String detail) {
        return new Choice(String.valueOf(holder.id()), holder.name() + " " + detail);
    }

    public List<Choice> getNeighbours() {
        return neighbours;
    }

    /** Those who can join only together with a neighbour of their own. */
    public List<Choice> getOthers() {
        return others;
    }
}
