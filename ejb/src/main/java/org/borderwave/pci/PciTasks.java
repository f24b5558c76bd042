package org.borderwave.pci;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.borderwave.access.Caller;
import org.borderwave.access.Party;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;
import org.borderwave.text.Formats;
import org.borderwave.time.Today;

/** A licensee's open findings and expiring exceptions, and the proposals that wait for a regulator. */
@ApplicationScoped
public class PciTasks implements TaskSource {
    private static final int WARNING_DAYS = 30;

    @Inject
    private MatterRepository matters;

    @Inject
    private Today today;

    // It reads findings as last checked, so that the home page never waits for the check of a large import.
    @Override
    public List<Task> tasksFor(Caller caller) {
        List<Task> tasks = new ArrayList<>();
        for (PciMatter matter : matters.withWaivers()) {
            if (matter.readableBy(caller.party())) {
                aboutException(matter, caller).ifPresent(tasks::add);
            }
        }
        if (tasks.size() > MAX_TASKS) {
            int more = tasks.size() - MAX_TASKS;
            tasks.subList(MAX_TASKS, tasks.size()).clear();
            tasks.add(new Task(
                    "See to " + Formats.count(more, "more PCI exception"),
                    "They appear here as the others are settled.",
                    PciLinks.FINDINGS,
                    null));
        }
        if (!caller.regulator()) {
            addOpenFindings(caller.party(), tasks);
        }
        return tasks;
    }

    private Optional<Task> aboutException(PciMatter matter, Caller caller) {
        String link = PciLinks.toFinding(matter.getId());
        PciWaiver proposed = matter.proposed();
        PciWaiver granted = matter.granted();
        if (caller.regulator() && proposed != null && proposed.proposer() != caller.country()) {
            return Optional.of(new Task(
                    "Decide on an exception for " + matter.subject(),
                    proposed.proposer().regulator() + " proposes one until " + Formats.date(proposed.lastDay()) + ".",
                    link,
                    null));
        }
        if (!caller.regulator()
                && granted != null
                && !granted.lastDay().isAfter(today.date().plusDays(WARNING_DAYS))) {
            return Optional.of(new Task(
                    "Prepare for the end of the exception for " + matter.subject(),
                    "The finding opens again unless it is put right or the regulators renew the exception.",
                    link,
                    granted.lastDay()));
        }
        return Optional.empty();
    }

    private void addOpenFindings(Party licensee, List<Task> tasks) {
        Map<Boolean, Long> byCollision = matters.tallies(licensee).stream()
                .filter(tally -> tally.reader().equals(PciMatter.readerKey(licensee))
                        && tally.state() == MatterState.OPEN
                        && !tally.kind().advice())
                .collect(Collectors.groupingBy(
                        tally -> tally.kind() == PciFinding.Kind.COLLISION,
                        Collectors.summingLong(MatterRepository.Tally::count)));
        Long collisions = byCollision.get(true);
        if (collisions != null) {
            tasks.add(new Task(
                    "Resolve " + Formats.count(collisions, "PCI collision"),
                    "Agree with the other side who moves, or let the planner find a free PCI.",
                    PciLinks.FINDINGS + "?kind=COLLISION&state=OPEN",
                    null));
        }
        Long others = byCollision.get(false);
        if (others != null) {
            tasks.add(new Task(
                    "Put right " + Formats.count(others, collisions == null ? "PCI finding" : "other PCI finding"),
                    "PCIs in the border area are missing, not preferential or open to confusion.",
                    PciLinks.FINDINGS + "?state=OPEN",
                    null));
        }
    }
}
