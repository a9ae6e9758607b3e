package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.List;

/** Numbers from 0 in sets that can be united. A set is known by its least member. */
final class Partition {
    private final List<Integer> parents = new ArrayList<>();

    Partition(int count) {
        while (parents.size() < count) {
            add();
        }
    }

    /** A new number, in a set of its own. */
    int add() {
        parents.add(parents.size());
        return parents.size() - 1;
    }

    int find(int member) {
        int at = member;
        while (parents.get(at) != at) {
            parents.set(at, parents.get(parents.get(at)));
            at = parents.get(at);
        }
        return at;
    }

    void unite(int one, int other) {
        int a = find(one);
        int b = find(other);
        parents.set(Math.max(a, b), Math.min(a, b));
    }
}
