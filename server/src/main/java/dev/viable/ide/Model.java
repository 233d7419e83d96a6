package dev.viable.ide;

import dev.viable.dialect.Production;
import dev.viable.dialect.Source;
import dev.viable.grammar.Grammar;
import dev.viable.grammar.Items;
import dev.viable.text.Span;

/** A version of a file with the analysis of its grammar. Rules and items are those of the useful grammar. */
public record Model(Document document, Analysis analysis) {
    public Source source() {
        return document.source();
    }

    public Grammar grammar() {
        return analysis.grammar();
    }

    public Names names() {
        return new Names(document, grammar());
    }

    /** The name of the parser generator, for messages. */
    public String generator() {
        return document.dialect().generator();
    }

    public Production production(int rule) {
        return source().production(grammar().rule(rule));
    }

    /** Where a rule is marked. */
    public Span span(int rule) {
        return production(rule).span();
    }

    /** The symbol after an item's dot in the text, or else its rule. */
    public Span itemSpan(int item) {
        Items items = grammar().items();
        Production production = production(items.rule(item));
        int dot = items.dot(item);
        return dot < production.elements().size()
                ? production.elements().get(dot).span()
                : production.span();
    }
}
