package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axibie.solver.internal.curve.Words;

/** Tells the user which parts were moved to meet. */
final class Moves {
    private record Move(Mark mark, String target, double distance) {}

    private Moves() {}

    /** One warning for each part and what it was moved to, with the largest such move. */
    static List<String> warnings(Graph graph) {
        Map<String, List<Move>> moves = new LinkedHashMap<>();
        for (Node node : graph.nodes()) {
            for (Mark mark : node.marks()) {
                if (mark.passage() == mark.id() && node.move(mark) > 0) {
                    Move move = new Move(mark, node.target(mark), node.move(mark));
                    moves.computeIfAbsent(mark.owner().index() + move.target(), key -> new ArrayList<>())
                            .add(move);
                }
            }
        }
        return moves.values().stream().map(Moves::words).toList();
    }

    private static String words(List<Move> moves) {
        Move largest = Collections.max(moves, Comparator.comparingDouble(Move::distance));
        return largest.mark().owner().subject() + " is moved by " + Words.number(largest.distance(), 2) + " at "
                + largest.mark().words() + " to meet " + largest.target() + "."
                + (moves.size() > 1 ? " That is the largest of " + moves.size() + " such moves." : "");
    }
}
