package dev.viable.bench;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What {@code explain} says of one conflict, with the rules that can be reduced there. */
record Answer(int state, String token, Set<Integer> rules, String verdict) {
    private static final JsonPrimitive POINT = new JsonPrimitive("•");

    static List<Answer> parse(String json) {
        List<Answer> answers = new ArrayList<>();
        for (JsonElement element :
                JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("conflicts")) {
            JsonObject conflict = element.getAsJsonObject();
            answers.add(new Answer(
                    conflict.get("state").getAsInt(),
                    conflict.get("token").getAsString(),
                    reducedRules(conflict.getAsJsonArray("derivations")),
                    conflict.get("verdict").getAsString()));
        }
        return answers;
    }

    boolean isAmbiguous() {
        return verdict.equals("ambiguous");
    }

    private static Set<Integer> reducedRules(JsonArray derivations) {
        Set<Integer> rules = new HashSet<>();
        Deque<JsonElement> open = new ArrayDeque<>(derivations.asList());
        while (!open.isEmpty()) {
            if (open.pop() instanceof JsonObject tree) {
                List<JsonElement> children = tree.getAsJsonArray("children").asList();
                if (!children.isEmpty() && children.get(children.size() - 1).equals(POINT)) {
                    rules.add(tree.get("rule").getAsInt());
                }
                open.addAll(children);
            }
        }
        return rules;
    }
}
