package org.borderwave.arrangement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import jakarta.ejb.EJBAccessException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.NotFound;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every step by every role from every state of an arrangement between ie3 and uk4. */
class TransitionsIT extends ArrangementTest {
    private static final List<String> USERS = List.of("ie3", "uk4", "ie2", "comreg", "ofcom");
    private static final List<String> PARTY_STEPS =
            List.of("revise", "attach", "accept", "withdraw", "terminate", "comment");
    private static final List<String> REGULATOR_STEPS = List.of("approve", "return", "refuse", "revoke");

    /** Each row gives the steps that lead to a state, then all that is allowed there: step, by whom, and the stage after. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            proposed      | '' | revise parties NEGOTIATING, attach parties NEGOTIATING, accept parties NEGOTIATING, withdraw parties WITHDRAWN, comment parties NEGOTIATING
            half accepted | ie3 accept | revise parties NEGOTIATING, attach parties NEGOTIATING, accept uk4 WITH_REGULATORS, withdraw parties WITHDRAWN, comment parties NEGOTIATING
            submitted     | parties accept | revise parties NEGOTIATING, attach parties NEGOTIATING, withdraw parties WITHDRAWN, comment parties WITH_REGULATORS, approve regulators WITH_REGULATORS, return regulators RETURNED, refuse regulators REFUSED
            half approved | parties accept, comreg approve | revise parties NEGOTIATING, attach parties NEGOTIATING, withdraw parties WITHDRAWN, comment parties WITH_REGULATORS, approve ofcom IN_FORCE, return ofcom RETURNED, refuse ofcom REFUSED, revoke comreg RETURNED
            returned      | parties accept, ofcom return | revise parties NEGOTIATING, attach parties NEGOTIATING, withdraw parties WITHDRAWN, comment parties RETURNED
            in force      | parties accept, regulators approve | revise parties IN_FORCE, attach parties IN_FORCE, terminate parties TERMINATED, comment parties IN_FORCE, revoke regulators APPROVAL_WITHDRAWN
            amending      | parties accept, regulators approve, uk4 revise, parties accept | revise parties IN_FORCE, attach parties IN_FORCE, withdraw parties IN_FORCE, terminate parties TERMINATED, comment parties IN_FORCE, approve regulators IN_FORCE, return regulators IN_FORCE, refuse regulators IN_FORCE
            withdrawn     | uk4 withdraw | ''
            refused       | parties accept, comreg refuse | ''
            terminated    | parties accept, regulators approve, ie3 terminate | ''
            revoked       | parties accept, regulators approve, ofcom revoke | ''
            """)
    void onlyTheListedStepsAreAllowed(String state, String path, String allowed) {
        Map<String, Stage> outcomes = new HashMap<>();
        for (String[] rule : split(allowed)) {
            users(rule[1]).forEach(user -> outcomes.put(user + " " + rule[0], Stage.valueOf(rule[2])));
        }
        long untouched = reach(path);
        ArrangementView before = view("ie3", untouched);
        for (String user : USERS) {
            for (String step : Stream.concat(PARTY_STEPS.stream(), REGULATOR_STEPS.stream())
                    .toList()) {
                Stage expected = outcomes.get(user + " " + step);
                if (expected == null) {
                    assertThat(catchThrowable(() -> take(user, step, untouched, before.latest())))
                            .as("%s: %s by %s", state, step, user)
                            .isInstanceOf(refusal(user, step, path.contains("parties accept")));
                } else {
                    long id = reach(path);
                    take(user, step, id, before.latest());
                    assertThat(view("uk4", id).row().stage())
                            .as("%s: %s by %s", state, step, user)
                            .isEqualTo(expected);
                }
            }
        }
        assertThat(view("ie3", untouched)).as("after every refused step").isEqualTo(before);
    }

    /** Leaves no pile of tasks on the home pages that other tests look at. */
    @AfterEach
    void endWhatIsLeft() throws SQLException {
        try (Connection connection = database();
                var statement = connection.createStatement()) {
            statement.execute(
                    "update arrangement_version set state = 'ENDED' where arrangement_id in (select id from arrangement where title = 'Transitions')");
            statement.execute("update arrangement set stage = 'WITHDRAWN' where title = 'Transitions'");
        }
    }

    private static Class<? extends Throwable> refusal(String user, String step, boolean submitted) {
        boolean regulator = users("regulators").contains(user);
        if (regulator != REGULATOR_STEPS.contains(step)) {
            return EJBAccessException.class;
        }
        return user.equals("ie2") || (regulator && !submitted) ? NotFound.class : Conflict.class;
    }

    private static long reach(String path) {
        long id = negotiation("ie3").propose("Transitions", Set.of(idOf("uk4")), proposal(irish(811, 821, CORK, 70.0)));
        int version = 1;
        for (String[] step : split(path)) {
            for (String user : users(step[0])) {
                take(user, step[1], id, version);
            }
            version += step[1].equals("revise") ? 1 : 0;
        }
        return id;
    }

    private static void take(String user, String step, long id, int version) {
        switch (step) {
            case "revise" -> negotiation(user).revise(id, version, proposal(irish(811, 821, CORK, 70.0 + version)));
            case "attach" -> negotiation(user).attach(id, version, PDF);
            case "accept" -> negotiation(user).accept(id, version);
            case "withdraw" -> negotiation(user).withdraw(id, version, "No longer wanted.");
            case "terminate" -> negotiation(user).terminate(id, "No longer wanted.");
            case "comment" -> negotiation(user).comment(id, "A comment.");
            case "approve" -> approval(user).approve(id, version, 0);
            case "return" -> approval(user).sendBack(id, version, "Too high.");
            case "refuse" -> approval(user).refuse(id, version, "Too high.");
            case "revoke" -> approval(user).withdrawApproval(id, version, "Interference.");
            default -> throw new IllegalArgumentException(step);
        }
    }

    private static List<String> users(String who) {
        return switch (who) {
            case "parties" -> List.of("ie3", "uk4");
            case "regulators" -> List.of("comreg", "ofcom");
            default -> List.of(who);
        };
    }

    private static List<String[]> split(String list) {
        return list.isEmpty()
                ? List.of()
                : Stream.of(list.split(", ", -1))
                        .map(item -> item.split(" ", -1))
                        .toList();
    }
}
