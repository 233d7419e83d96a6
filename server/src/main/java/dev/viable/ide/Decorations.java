package dev.viable.ide;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The settings for what an editor draws into the text. */
public record Decorations(References referenceHints, boolean precedenceHints, boolean conflictLenses) {
    public static final Decorations DEFAULT = new Decorations(References.LONG_RULES, true, true);

    /** Where a numbered reference gets the name of its symbol. */
    public enum References {
        OFF,
        /** Only where counting symbols takes effort, and once for each number in an action. */
        LONG_RULES,
        ALWAYS;

        String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    Decorations with(JsonObject json, Consumer<String> complaints) {
        Map<String, Boolean> flag = Map.of("true", true, "false", false);
        Map<String, References> levels = new HashMap<>(Map.of("true", References.ALWAYS, "false", References.OFF));
        Arrays.stream(References.values()).forEach(level -> levels.put(level.id(), level));
        var reader = new Choices(json, complaints);
        return new Decorations(
                reader.read("inlayHints", "references", levels, "off, long-rules or always")
                        .orElse(referenceHints),
                reader.read("inlayHints", "precedence", flag, "true or false").orElse(precedenceHints),
                reader.read("codeLens", "conflicts", flag, "true or false").orElse(conflictLenses));
    }

    private record Choices(JsonObject json, Consumer<String> complaints) {
        <T> Optional<T> read(String section, String key, Map<String, T> allowed, String expected) {
            JsonElement group = json.get(section);
            if (group != null && !group.isJsonNull() && !group.isJsonObject()) {
                complaints.accept(section + ": expected an object with \"" + key + "\"");
            }
            JsonElement value = group instanceof JsonObject object ? object.get(key) : null;
            if (value == null || value.isJsonNull()) {
                return Optional.empty();
            }
            String written = value.isJsonPrimitive() ? value.getAsString() : value.toString();
            if (!allowed.containsKey(written)) {
                complaints.accept(section + "." + key + ": \"" + written + "\" is not " + expected);
            }
            return Optional.ofNullable(allowed.get(written));
        }
    }
}
