package nerode.sets.grammar;

import java.util.List;
import java.util.stream.IntStream;
import nerode.core.Index;
import nerode.regular.Dfa;

/** The numbers {@code first + k * step}. With a step of 0 that is one number. */
record Progression(int first, int step) {
    /** The lengths that a DFA over one symbol accepts. */
    static List<Progression> of(Dfa dfa) {
        Index<Integer> path = new Index<>();
        int state = 0;
        while (path.find(state) < 0) {
            path.add(state);
            state = dfa.step(state, 0);
        }
        int loop = path.find(state);
        return IntStream.range(0, path.size())
                .filter(length -> dfa.isAccepting(path.get(length)))
                .mapToObj(length -> new Progression(length, length < loop ? 0 : path.size() - loop))
                .toList();
    }
}
