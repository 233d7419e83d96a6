package dev.viable.dialect.lemon;

/** The kinds of node, named as in {@code grammars/meta/lemon.y}. */
enum Kind {
    END,
    SKIPPED,
    NAME,
    TOKEN_NAME,
    RULE_NAME,
    MEMBER,
    NUMBER,
    STRING,
    CODE,
    ARROW,
    PERIOD,
    OPEN_PARENTHESIS,
    CLOSE_PARENTHESIS,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    PERCENT_OPTION,
    PERCENT_TYPE,
    PERCENT_TOKENS,
    PERCENT_TOKEN_CLASS,
    DECLARATION,
    RULE,
    USE,
    LABEL,
    MARK
}
