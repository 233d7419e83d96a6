package dev.viable.cli;

import com.google.gson.stream.JsonWriter;
import dev.viable.grammar.Grammar;
import dev.viable.ide.Model;
import dev.viable.lr.ParseTable;
import dev.viable.lr.State;
import java.io.IOException;

/** The JSON form of {@code report}. */
final class JsonReport {
    private final Model model;
    private final Grammar grammar;
    private final JsonWriter json;

    JsonReport(Model model, JsonWriter json) {
        this.model = model;
        this.grammar = model.grammar();
        this.json = json;
    }

    void write(String file) throws IOException {
        json.beginObject().name("file").value(file);
        Json.rules(json, grammar);
        json.name("nonterminals").beginArray();
        for (int symbol = grammar.accept() + 1; symbol < grammar.symbolCount(); symbol++) {
            if (model.analysis().usefulness().isUseful(symbol)) {
                json.beginObject().name("name").value(grammar.name(symbol));
                json.name("nullable").value(grammar.firstSets().isNullable(symbol));
                Json.symbols(
                        json.name("first"),
                        grammar,
                        grammar.firstSets().first(symbol).toArray());
                Json.symbols(
                        json.name("follow"),
                        grammar,
                        model.analysis().follow().of(symbol).toArray());
                json.endObject();
            }
        }
        json.endArray().name("states").beginArray();
        ParseTable table = model.analysis().table().orElse(null);
        if (table != null) {
            for (int state : table.states()) {
                writeState(table, state);
            }
        }
        json.endArray().endObject();
    }

    private void writeState(ParseTable table, int index) throws IOException {
        State state = table.automaton().state(index);
        json.beginObject().name("kernel").beginArray();
        for (int item : state.kernel()) {
            json.beginArray()
                    .value(grammar.items().rule(item))
                    .value(grammar.items().dot(item))
                    .endArray();
        }
        json.endArray().name("transitions").beginObject();
        for (int symbol : state.symbols()) {
            int target = table.transition(index, symbol);
            if (target >= 0) {
                json.name(grammar.name(symbol)).value(table.number(target));
            }
        }
        json.endObject().name("reductions").beginArray();
        for (int rule : state.reductions()) {
            json.beginObject().name("rule").value(rule);
            Json.symbols(
                    json.name("lookaheads"),
                    grammar,
                    table.lookaheads(index, rule).toArray());
            json.endObject();
        }
        json.endArray().endObject();
    }
}
