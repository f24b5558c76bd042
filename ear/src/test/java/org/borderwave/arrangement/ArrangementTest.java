package org.borderwave.arrangement;

import static org.assertj.core.api.Assertions.catchThrowable;
import static org.borderwave.territory.Country.IRELAND;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.borderwave.attachment.FileContent;
import org.borderwave.harness.PortalTest;
import org.borderwave.station.CellView;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.RegisterService;
import org.borderwave.station.TestStations;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;

/** Steps that the arrangements' tests share. Their terms name cells, or lie away from other tests' stations. */
abstract class ArrangementTest extends PortalTest {
    static final Area CORK = box(51.8, -8.6);
    static final FileContent PDF =
            new FileContent("signed.pdf", "%PDF-1.7\n%%EOF\n".getBytes(StandardCharsets.US_ASCII));
    private static final Map<String, Long> IDS = new ConcurrentHashMap<>();

    static long idOf(String user) {
        return IDS.computeIfAbsent(user, name -> TestStations.licenseeId(as(name)));
    }

    static LocalDate today() {
        return LocalDate.now(Formats.ZONE);
    }

    /** A tenth of a degree each way from its south-west corner. */
    static Area box(double south, double west) {
        return Area.polygon(List.of(
                new Position(south, west),
                new Position(south + 0.1, west),
                new Position(south + 0.1, west + 0.1),
                new Position(south, west + 0.1)));
    }

    static Direction irish(double lowMhz, double highMhz, Area area, Double borderDbuvM) {
        return new Direction(
                IRELAND,
                new FrequencyRange(lowMhz, highMhz),
                area,
                new AgreedLimits(borderDbuvM, 6, null),
                today(),
                null);
    }

    static Proposal proposal(Direction direction, Long... ownCells) {
        return new Proposal(new Terms(List.of(direction), Map.of(), ""), Set.of(ownCells), Set.of());
    }

    static Proposal naming(long cellId, double lowMhz, double highMhz, Double borderDbuvM) {
        return proposal(irish(lowMhz, highMhz, Area.named(List.of()), borderDbuvM), cellId);
    }

    static long propose(String proposer, String other, Proposal proposal) {
        return negotiation(proposer).propose(TestStations.uniqueName(), Set.of(idOf(other)), proposal);
    }

    static long accepted(long id, int version, String... parties) {
        Stream.of(parties).forEach(party -> negotiation(party).accept(id, version));
        return id;
    }

    static long approved(long id, int version) {
        Stream.of("comreg", "ofcom").forEach(regulator -> approval(regulator).approve(id, version, 0));
        return id;
    }

    static long inForce(String proposer, String other, Proposal proposal) {
        return approved(accepted(propose(proposer, other, proposal), 1, proposer, other), 1);
    }

    static long newCell(String user) {
        return TestStations.registerOverTheLimit(as(user)).cells().get(0).id();
    }

    static CellView cell(String user, long id) {
        return as(user).service(RegisterService.class).cell(id);
    }

    static ArrangementView view(String user, long id) {
        return reading(user).get(id);
    }

    /** The messages in the user's inbox that mention the text. */
    static List<String> notices(String user, String text) throws SQLException {
        try (Connection connection = database();
                var query = connection.prepareStatement(
                        "select message from notice n join licensee l on l.id = n.licensee_id where l.code = ? and strpos(message, ?) > 0")) {
            query.setString(1, user);
            query.setString(2, text);
            List<String> messages = new ArrayList<>();
            try (var rows = query.executeQuery()) {
                while (rows.next()) {
                    messages.add(rows.getString(1));
                }
            }
            return messages;
        }
    }

    /** Starts all at the same moment, and returns what each threw, or null. */
    static List<Throwable> together(Runnable... actions) {
        ExecutorService threads = Executors.newFixedThreadPool(actions.length);
        var barrier = new CyclicBarrier(actions.length);
        try {
            return Stream.of(actions)
                    .map(action -> CompletableFuture.supplyAsync(
                            () -> catchThrowable(() -> {
                                barrier.await();
                                action.run();
                            }),
                            threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdown();
        }
    }

    static ArrangementService reading(String user) {
        return as(user).service(ArrangementService.class);
    }

    static NegotiationService negotiation(String user) {
        return as(user).service(NegotiationService.class);
    }

    static ApprovalService approval(String user) {
        return as(user).service(ApprovalService.class);
    }
}
