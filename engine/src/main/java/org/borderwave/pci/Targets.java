package org.borderwave.pci;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.borderwave.pci.PciFinding.Kind;
import org.borderwave.pci.PciPlan.Obstacle;

/** The findings that a plan is to clear on one channel, and how they stand on the board. */
final class Targets {
    final List<PciFinding> findings;
    private final Board board;
    private final PlanRequest request;
    private final Set<Node> mustLeave = new HashSet<>();
    private final Set<Node> advised = new HashSet<>();
    /** Carriers that share a PCI and must stop, by either of them changing. */
    private final Map<Node, Set<Node>> clashes = new HashMap<>();

    Targets(ChannelCheck check, Board board, PlanRequest request) {
        this.board = board;
        this.request = request;
        findings = check.all(node -> request.selects(node.carrier)).stream()
                .filter(finding -> !request.acceptedKeys().contains(finding.key()))
                .toList();
        for (PciFinding finding : findings) {
            List<Node> culprits = culprits(finding);
            switch (finding.kind()) {
                case MISSING, NOT_PREFERENTIAL -> mustLeave.addAll(culprits);
                case MOD_3 -> advised.addAll(culprits);
                case COLLISION -> clash(culprits);
                case CONFUSION -> {
                    // A confusion that must stay is still worth leaving if that ends the licensee's part in it.
                    if (culprits.stream().filter(node -> !mayChange(node)).count() < 2
                            || !request.selects(nodes(finding).get(0).carrier)) {
                        clash(culprits);
                    }
                }
            }
        }
    }

    boolean mayChange(Node node) {
        return request.mayChange(node.carrier);
    }

    boolean mustLeave(Node node) {
        return mustLeave.contains(node);
    }

    boolean clash(Node a, Node b) {
        return clashes.getOrDefault(a, Set.of()).contains(b);
    }

    /** The carriers with which it still has a finding. */
    List<Node> clashing(Node node) {
        return board.isChanged(node)
                ? List.of()
                : clashes.getOrDefault(node, Set.of()).stream()
                        .filter(other -> !board.isChanged(other))
                        .toList();
    }

    /** Whether it has a finding that no change at another site would clear. */
    boolean hasOwnFault(Node node) {
        return !board.isChanged(node)
                && (mustLeave(node) || (advised.contains(node) && board.crowdsSite(node, node.pci)));
    }

    boolean isTroubled(Node node) {
        return hasOwnFault(node) || !clashing(node).isEmpty();
    }

    boolean isCleared(PciFinding finding) {
        List<Node> left = unchanged(culprits(finding));
        return switch (finding.kind()) {
            case MISSING, NOT_PREFERENTIAL -> left.isEmpty();
            case COLLISION, CONFUSION -> left.size() < 2;
            case MOD_3 ->
                left.stream().noneMatch(node -> node.inBorderArea) || !board.crowdsSite(left.get(0), left.get(0).pci);
        };
    }

    List<PciPlan.Unsolved> unsolved(PciFinding finding) {
        List<Node> left = unchanged(culprits(finding));
        List<Node> involved = new ArrayList<>(left);
        if (finding.kind() == Kind.CONFUSION) {
            involved.add(nodes(finding).get(0));
        }
        Obstacle obstacle = obstacle(finding.kind(), left);
        return involved.stream()
                .filter(node -> request.selects(node.carrier))
                .map(node -> new PciPlan.Unsolved(node.carrier.id(), finding.kind(), obstacle))
                .toList();
    }

    private Obstacle obstacle(Kind kind, List<Node> left) {
        List<Node> own = left.stream()
                .filter(node -> node.carrier.licenseeId() == request.licenseeId())
                .toList();
        if (left.size() - own.size() >= 2) {
            return Obstacle.OTHER_LICENSEE;
        }
        List<Node> movable = own.stream().filter(this::mayChange).toList();
        if (movable.isEmpty() || (kind == Kind.CONFUSION && left.size() - movable.size() >= 2)) {
            boolean pinned = own.stream().anyMatch(node -> request.selects(node.carrier) && !mayChange(node));
            return pinned ? Obstacle.PINNED : Obstacle.NOT_SELECTED;
        }
        return movable.stream().anyMatch(board::hasPreferential) ? Obstacle.NO_FREE_PCI : Obstacle.NO_PREFERENTIAL_PCI;
    }

    private void clash(List<Node> sharers) {
        for (Node node : sharers) {
            if (mayChange(node)) {
                Set<Node> others = clashes.computeIfAbsent(node, key -> new LinkedHashSet<>());
                others.addAll(sharers);
                others.remove(node);
            }
        }
    }

    private List<Node> unchanged(List<Node> nodes) {
        return nodes.stream().filter(node -> !board.isChanged(node)).toList();
    }

    /** The carriers whose PCIs make the finding, which leaves out the cell that is confused. */
    private List<Node> culprits(PciFinding finding) {
        List<Node> nodes = nodes(finding);
        return finding.kind() == Kind.CONFUSION ? nodes.subList(1, nodes.size()) : nodes;
    }

    private List<Node> nodes(PciFinding finding) {
        return finding.parties().stream()
                .map(party -> board.carriers.node(party.carrier()))
                .toList();
    }
}
