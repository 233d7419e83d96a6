package dev.viable.ide.fix;

import java.util.regex.Pattern;

/** Looks for a name in text that is not parsed, such as host code. */
final class Words {
    private Words() {}

    static boolean occurs(String word, String text) {
        return count(word, text) > 0;
    }

    static long count(String word, String text) {
        return Pattern.compile("(?<!\\w)" + Pattern.quote(word) + "(?!\\w)")
                .matcher(text)
                .results()
                .count();
    }
}
