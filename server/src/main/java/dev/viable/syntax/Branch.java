package dev.viable.syntax;

import java.util.List;

/** A nonterminal of the meta-grammar, or a run of tokens that error recovery skipped. */
public record Branch<K>(K kind, List<Node<K>> children, int width, int lead, boolean skipped) implements Node<K> {
    static <K> Branch<K> of(K kind, List<? extends Node<K>> nodes, boolean skipped) {
        List<Node<K>> children = List.copyOf(nodes);
        int width = 0;
        int lead = 0;
        for (int i = 0; i < children.size(); i++) {
            Node<K> child = children.get(i);
            if (width == 0) {
                lead = child.lead();
            }
            width += child.width();
        }
        return new Branch<>(kind, children, width, lead, skipped);
    }
}
