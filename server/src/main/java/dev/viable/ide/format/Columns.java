package dev.viable.ide.format;

import dev.viable.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the lines of a file's rules begin.
 *
 * @param bar for bars and terminators
 * @param body for the first symbol of an alternative
 * @param action for an action on a line of its own
 */
record Columns(int bar, int body, int action) {
    private static final int BAR_WIDTH = "| ".length();

    /**
     * One level of indentation, unless the file has actions of several lines. Their lines cannot move, so the rules must stay
     * around them, in the columns that most alternatives have.
     */
    static Columns of(Text text, List<List<Part>> rules, Indentation indentation) {
        List<Part> blocks = rules.stream()
                .flatMap(List::stream)
                .filter(part -> part.isCode() && part.tall())
                .toList();
        int level = Math.max(BAR_WIDTH, indentation.tabSize());
        var usual = new Columns(indentation.spaces() ? level - BAR_WIDTH : 0, level, 2 * level);
        if (blocks.isEmpty()) {
            return usual;
        }
        boolean flush = commonest(blocks.stream()
                        .map(block -> indentation.indentOf(
                                text, text.line(block.span().end()))))
                .equals(Optional.of(0));
        Columns found = commonest(rules.stream().flatMap(rule -> alternatives(text, rule, indentation)))
                .orElse(flush ? new Columns(0, BAR_WIDTH, 0) : usual);
        int action = commonest(blocks.stream()
                        .filter(Part::beginsLine)
                        .map(block -> indentation.columnOf(text, block.span().start())))
                .orElse(found.body + level);
        return new Columns(found.bar, found.body, Math.max(found.body, action));
    }

    /** The columns of each line that begins with a bar and a symbol. */
    private static Stream<Columns> alternatives(Text text, List<Part> rule, Indentation indentation) {
        return IntStream.range(1, rule.size())
                .filter(i ->
                        rule.get(i - 1).is(Part.Kind.BAR) && rule.get(i - 1).beginsLine())
                .filter(i -> rule.get(i).is(Part.Kind.SYMBOL) && !rule.get(i).beginsLine())
                .mapToObj(i -> {
                    int bar = indentation.columnOf(text, rule.get(i - 1).span().start());
                    int body = indentation.columnOf(text, rule.get(i).span().start());
                    return new Columns(bar, Math.max(body, bar + BAR_WIDTH), 0);
                });
    }

    /** Of several that are as common, the first. */
    private static <T> Optional<T> commonest(Stream<T> values) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
