package dev.viable.ide.fix;

import dev.viable.dialect.SymbolInfo;
import dev.viable.grammar.Associativity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How tightly operators bind by convention, loosest first: C's table, with the words of SQL and Python fitted in. */
enum Binding {
    /** A form that starts with a keyword and runs on as far as it can, such as {@code let x = a in b}. */
    OPEN(Associativity.RIGHT, ""),
    SEQUENCE(Associativity.LEFT, ", ; COMMA SEMI SEMICOLON"),
    ASSIGNMENT(
            Associativity.RIGHT,
            "= := <- += -= *= /= %= &= |= ^= <<= >>= **= ASSIGN ASSIGNOP ASGN ASGNOP BECOMES GETS"),
    CONDITIONAL(Associativity.RIGHT, "? QUESTION QUESTIONMARK QMARK QUEST"),
    EQUIVALENCE(Associativity.LEFT, "<-> IFF EQUIV"),
    IMPLICATION(Associativity.RIGHT, "=> -> ==> IMPLIES IMPLY ARROW"),
    OR(Associativity.LEFT, "|| ?? OR OROR LOR LOGOR LOGICALOR BOOLOR BOOLEANOR ORELSE"),
    XOR(Associativity.LEFT, "^^ XOR LOGICALXOR"),
    AND(Associativity.LEFT, "&& AND ANDAND LAND LOGAND LOGICALAND BOOLAND BOOLEANAND ANDALSO"),
    NEGATION(Associativity.RIGHT, ""),
    BIT_OR(Associativity.LEFT, "| BITOR BOR BITWISEOR PIPE BAR"),
    BIT_XOR(Associativity.LEFT, "BITXOR BXOR BITWISEXOR"),
    BIT_AND(Associativity.LEFT, "& BITAND BAND BITWISEAND AMP AMPERSAND"),
    EQUALITY(
            Associativity.LEFT,
            "== != <> === !== ~= =~ !~ EQ EQEQ EQL EQU EQUAL EQUALS NE NEQ NOTEQ NOTEQUAL NOTEQUALS"),
    RELATION(
            Associativity.LEFT,
            "< > <= >= <=> LT GT LE GE LEQ GEQ LTE GTE LTEQ GTEQ LSS GTR LESS GREATER LESSTHAN GREATERTHAN LESSEQ GREATEREQ"
                    + " LESSEQUAL GREATEREQUAL SMALLEROREQUAL GREATEROREQUAL LESSOREQUAL SMALLER IN IS LIKE INSTANCEOF"),
    SHIFT(
            Associativity.LEFT,
            "<< >> >>> SHL SHR LSH RSH LSHIFT RSHIFT LEFTSHIFT RIGHTSHIFT SHIFTLEFT SHIFTRIGHT SL SR"),
    SUM(Associativity.LEFT, "+ - PLUS MINUS ADD SUB SUBTRACT ADDOP DASH"),
    PRODUCT(
            Associativity.LEFT,
            "* / % // TIMES STAR ASTERISK MUL MULT MULTIPLY MULOP DIV DIVIDE SLASH MOD MODULO REM PERCENT"),
    PREFIX(Associativity.RIGHT, ""),
    POWER(Associativity.RIGHT, "^ ** POW POWER EXP CARET"),
    POSTFIX(Associativity.LEFT, "( [ . ?. ++ -- DOT PERIOD LPAREN LPAR LBRACKET LBRACK LSQUARE INC DEC INCR DECR");

    /** Parts of a token's name that only say that it is a token. */
    private static final Pattern AFFIXES =
            Pattern.compile("^(T|TK|TOK|TOKEN|K|KW|OP|L)_(IS_)?|_(T|TK|TOK|TOKEN|KW|OP|P|SYM)$");

    private static final Pattern ASSIGNING = Pattern.compile(
            ".*ASSIGN.*|(PLUS|MINUS|ADD|SUB|MUL|MULT|TIMES|DIV|MOD|POW|AND|OR|XOR|SHL|SHR|SL|SR)EQ(UALS?)?");

    private static final Set<String> SIGNS =
            Set.of("!", "~", "#", "@", "$", "BANG", "TILDE", "NEG", "SIZEOF", "TYPEOF");

    private final Associativity associativity;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> spellings;

    Binding(Associativity associativity, String spellings) {
        this.associativity = associativity;
        this.spellings = Set.of(spellings.split(" "));
    }

    Associativity associativity() {
        return associativity;
    }

    /** Of a token that follows an operand. */
    static Optional<Binding> infix(SymbolInfo token) {
        return keys(token).stream()
                .flatMap(key -> Arrays.stream(values()).filter(binding -> binding.spellings.contains(key)))
                .findFirst()
                .or(() -> keys(token).stream().anyMatch(ASSIGNING.asMatchPredicate())
                        ? Optional.of(ASSIGNMENT)
                        : Optional.empty());
    }

    /** Of a token that stands before its only operand. */
    static Optional<Binding> prefix(SymbolInfo token) {
        List<String> keys = keys(token);
        if (keys.stream().anyMatch(SIGNS::contains) || infix(token).isPresent()) {
            return Optional.of(PREFIX);
        }
        return keys.contains("NOT") ? Optional.of(NEGATION) : Optional.empty();
    }

    static boolean isSpelled(SymbolInfo token, String... spellings) {
        return keys(token).stream().anyMatch(List.of(spellings)::contains);
    }

    /** The alias first, since it is what the input holds. */
    private static List<String> keys(SymbolInfo token) {
        return Stream.of(token.alias(), token.name())
                .filter(Objects::nonNull)
                .map(spelling -> unquoted(unquoted(spelling))
                        .replaceFirst("^[tk](?=[A-Z])", "")
                        .toUpperCase(Locale.ROOT))
                .map(spelling -> AFFIXES.matcher(spelling).replaceAll("").replace("_", ""))
                .filter(key -> !key.isEmpty())
                .toList();
    }

    static String unquoted(String spelling) {
        return spelling.matches("(['\"]).+\\1") ? spelling.substring(1, spelling.length() - 1) : spelling;
    }
}
