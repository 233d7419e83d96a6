package dev.viable.ide;

import dev.viable.lr.ParseTable;
import java.util.Optional;

/** The headline figures of a grammar. They are 0 when it has no automaton. */
public record Summary(String dialect, String algorithm, int states, int shiftReduce, int reduceReduce) {
    public static Summary of(Model model) {
        Optional<ParseTable> table = model.analysis().table();
        return new Summary(
                model.document().dialect().id(),
                model.analysis().options().algorithm().id(),
                table.map(t -> t.states().length).orElse(0),
                table.map(ParseTable::shiftReduceCount).orElse(0),
                table.map(ParseTable::reduceReduceCount).orElse(0));
    }
}
