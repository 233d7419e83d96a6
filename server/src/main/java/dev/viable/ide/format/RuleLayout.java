package dev.viable.ide.format;

import java.util.List;

/** Chooses the white space inside one rule. */
interface RuleLayout {
    /** What is to stand before each part; nothing before the first. */
    List<String> gaps();
}
