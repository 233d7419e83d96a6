package dev.viable.bench;

import java.util.Random;

/**
 * Writes a grammar with the traits that make SQL grammars slow: hundreds of keywords that can also be names, an expression
 * grammar with precedence, and many statements that use both. Scale 1 has about as many states as PostgreSQL's.
 */
final class LargeGrammar {
    private static final int KEYWORDS = 450;
    private static final int OPERATORS = 30;
    private static final int STATEMENTS = 330;

    private LargeGrammar() {}

    static String of(int scale) {
        var random = new Random(1);
        var text = new StringBuilder("%token NAME NUMBER\n");
        for (int i = 0; i < KEYWORDS; i++) {
            text.append("%token K" + i + " VERB" + i + "\n");
        }
        for (int i = 0; i < OPERATORS; i++) {
            text.append("%left OP" + i + "\n");
        }
        text.append("%%\nscript: statement | script ';' statement ;\n");
        int statements = STATEMENTS * scale;
        for (int i = 0; i < statements; i++) {
            text.append(i == 0 ? "statement\n  : " : "  | ").append("statement" + i + "\n");
        }
        text.append("  ;\n");
        for (int i = 0; i < statements; i++) {
            String head = "VERB" + i % KEYWORDS + " K" + i / KEYWORDS;
            text.append("statement" + i + "\n  : " + head + " name clauses" + i + action(i) + "  ;\n");
            text.append("clauses" + i + "\n  : %empty\n  | clauses" + i + " clause" + i + action(i) + "  ;\n");
            for (int j = 0; j < 4; j++) {
                String operand = new String[] {"name", "'(' expression ')'", "NUMBER", "'=' NAME"}[random.nextInt(4)];
                text.append(j == 0 ? "clause" + i + "\n  : " : "  | ");
                text.append("K" + (i + 7 * j) % KEYWORDS + " " + operand + action(j));
            }
            text.append("  ;\n");
        }
        text.append("expression\n  : NUMBER\n  | name\n  | name '(' expression ')'\n  | '(' expression ')'\n");
        for (int i = 0; i < OPERATORS; i++) {
            text.append("  | expression OP" + i + " expression" + action(i));
        }
        text.append("  ;\nname: NAME | keyword ;\n");
        for (int i = 0; i < KEYWORDS; i++) {
            text.append(i == 0 ? "keyword\n  : " : "  | ").append("K" + i + "\n");
        }
        return text.append("  ;\n").toString();
    }

    private static String action(int number) {
        return "\n      {\n        Node *node = make_node(" + number
                + ", $1, @1);\n        $$ = finish(node, $2);\n      }\n";
    }
}
