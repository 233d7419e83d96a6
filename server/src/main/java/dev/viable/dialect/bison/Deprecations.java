package dev.viable.dialect.bison;

import dev.viable.dialect.DeclarationWriter;
import dev.viable.syntax.Cursor;
import dev.viable.text.Edit;
import dev.viable.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The directives and variables that Bison still reads but has replaced, each with today's spelling. */
final class Deprecations {
    private static final Map<String, String> VARIABLES = Map.ofEntries(
            Map.entry("api.push_pull", "api.push-pull"),
            Map.entry("api.tokens.prefix", "api.token.prefix"),
            Map.entry("lex_symbol", "api.token.constructor"),
            Map.entry("location_type", "api.location.type"),
            Map.entry("filename_type", "api.filename.type"),
            Map.entry("lr.default-reductions", "lr.default-reduction"),
            Map.entry("lr.keep-unreachable-states", "lr.keep-unreachable-state"),
            Map.entry("lr.keep_unreachable_states", "lr.keep-unreachable-state"),
            Map.entry("namespace", "api.namespace"),
            Map.entry("parser_class_name", "api.parser.class"),
            Map.entry("stype", "api.value.type"));

    /** The variables whose value is code, which belongs in braces. */
    private static final Set<String> CODE_VARIABLES = Set.of(
            "api.token.prefix",
            "api.location.type",
            "api.filename.type",
            "api.namespace",
            "api.parser.class",
            "api.value.type");

    private Deprecations() {}

    static Optional<DeclarationWriter.Deprecation> of(Directive directive) {
        String written = directive.name().text();
        Span name = directive.name().span();
        return switch (directive.keyword()) {
            case PURE_PARSER -> replace(name, written, "%define api.pure");
            case ERROR_VERBOSE -> replace(name, written, "%define parse.error verbose");
            case FIXED_OUTPUT_FILES -> replace(name, written, "%output \"y.tab.c\"");
            case DEFINE -> variable(directive);
            // api.prefix is no equal of %name-prefix: it also renames YYSTYPE and the like, which host code mentions.
            case OUTPUT, FILE_PREFIX, NAME_PREFIX ->
                directive.arguments().size() > 1
                        ? replace(
                                name.cover(directive.last().span()),
                                written + "=",
                                directive.keyword().spelling() + " "
                                        + directive.last().text())
                        : respell(directive);
            // %defines draws no warning, and %header would shut out every Bison before 3.8.
            case HEADER -> Optional.empty();
            default -> respell(directive);
        };
    }

    private static Optional<DeclarationWriter.Deprecation> respell(Directive directive) {
        String current = directive.keyword().spelling();
        String written = directive.name().text();
        return written.equals(current)
                ? Optional.empty()
                : replace(directive.name().span(), written, current);
    }

    private static Optional<DeclarationWriter.Deprecation> variable(Directive directive) {
        Cursor<Kind> variable = directive.arguments().get(0);
        String current = VARIABLES.get(variable.text());
        if (current == null) {
            return Optional.empty();
        }
        List<Edit> edits = new ArrayList<>(List.of(new Edit(variable.span(), current)));
        if (directive.last().kind() == Kind.STRING) {
            String value = CODE_VARIABLES.contains(current) ? "{" + directive.value() + "}" : directive.value();
            edits.add(new Edit(directive.last().span(), value));
        }
        return Optional.of(new DeclarationWriter.Deprecation(variable.span(), variable.text(), current, edits));
    }

    private static Optional<DeclarationWriter.Deprecation> replace(Span span, String old, String current) {
        return Optional.of(new DeclarationWriter.Deprecation(span, old, current, List.of(new Edit(span, current))));
    }
}
