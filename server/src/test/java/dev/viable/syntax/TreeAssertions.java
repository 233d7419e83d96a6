package dev.viable.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.text.Edit;
import dev.viable.text.Span;
import dev.viable.text.Text;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** The properties that the trees of every dialect have. */
public final class TreeAssertions {
    private TreeAssertions() {}

    public static <K extends Enum<K>> void assertLossless(Tree<K> tree, String text) {
        var spelled = new StringBuilder();
        for (Cursor<K> cursor : tree.tokens()) {
            var token = (Token<K>) cursor.node();
            spelled.append(token.trivia()).append(token.text());
        }
        assertThat(spelled.toString()).isEqualTo(text);
        assertThat(tree.chunks().stream().mapToInt(Chunk::width).sum()).isEqualTo(text.length());
    }

    /** An edit that deletes a little, inserts one of the fragments, or both. */
    public static Edit randomEdit(Random random, String text, List<String> fragments) {
        int start = random.nextInt(text.length() + 1);
        int length = random.nextBoolean() ? 0 : random.nextInt(random.nextInt(8) == 0 ? 60 : 4);
        String inserted = random.nextInt(4) == 0 ? "" : fragments.get(random.nextInt(fragments.size()));
        return new Edit(new Span(start, Math.min(text.length(), start + length)), inserted);
    }

    /** Makes random edits and then undoes them, comparing each tree with a fresh parse. */
    public static <K extends Enum<K>> void assertIncrementalEqualsFresh(
            Function<String, Tree<K>> parse, String original, List<String> fragments, Random random, int edits) {
        Text text = Text.of(original);
        Tree<K> tree = parse.apply(original);
        Deque<Edit> undo = new ArrayDeque<>();
        for (int step = 0; step < 2 * edits; step++) {
            Edit edit = step < edits ? randomEdit(random, text.content(), fragments) : undo.pop();
            if (step < edits) {
                undo.push(new Edit(
                        new Span(edit.span().start(), edit.span().end() + edit.growth()), text.slice(edit.span())));
            }
            text = text.apply(edit);
            tree = tree.reparse(edit, text.content());
            assertThat(tree.chunks())
                    .as("%s gave%n%s", edit, text.content())
                    .isEqualTo(parse.apply(text.content()).chunks());
            assertLossless(tree, text.content());
        }
    }

    /** The chunks of a tree that are not shared with an earlier one. */
    public static <K extends Enum<K>> List<Chunk<K>> newChunks(Tree<K> before, Tree<K> after) {
        Set<Chunk<K>> old = Collections.newSetFromMap(new IdentityHashMap<>());
        old.addAll(before.chunks());
        return after.chunks().stream().filter(chunk -> !old.contains(chunk)).toList();
    }
}
