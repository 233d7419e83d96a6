package dev.viable.dialect.bison;

import dev.viable.dialect.CursorPlace;
import dev.viable.dialect.DeclarationWriter;
import dev.viable.dialect.ParsedFile;
import dev.viable.dialect.RuleWriter;
import dev.viable.dialect.Source;
import dev.viable.syntax.Comments;
import dev.viable.syntax.Cursor;
import dev.viable.syntax.Tree;
import dev.viable.text.Edit;
import dev.viable.text.Span;
import dev.viable.text.Text;
import dev.viable.util.Lazy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** One version of a Bison file. */
final class BisonFile implements ParsedFile {
    private final Tree<Kind> tree;
    private final Text text;
    private final Lazy<Comments> comments;
    private final Lazy<DeclarationWriter> declarationWriter;
    private final Lazy<RuleWriter> ruleWriter;

    BisonFile(Tree<Kind> tree, Text text) {
        this.tree = tree;
        this.text = text;
        comments = new Lazy<>(() -> new Comments(tree, text));
        declarationWriter = new Lazy<>(() -> new BisonDeclarationWriter(this, text));
        ruleWriter = new Lazy<>(() -> new BisonRuleWriter(new Directives(tree), text));
    }

    @Override
    public Tree<Kind> tree() {
        return tree;
    }

    @Override
    public BisonFile reparse(Edit edit, Text after) {
        return new BisonFile(tree.reparse(edit, after.content()), after);
    }

    @Override
    public Source lower() {
        Source source = Lowering.lower(tree);
        return Relatives.recognize(text, source.problems())
                .map(finding -> new BisonDialect().parse(Text.of("")).lower().withProblems(List.of(finding)))
                .orElse(source);
    }

    @Override
    public DeclarationWriter declarationWriter() {
        return declarationWriter.get();
    }

    @Override
    public RuleWriter ruleWriter() {
        return ruleWriter.get();
    }

    @Override
    public boolean readsLike(ParsedFile other) {
        return other instanceof BisonFile file && tree.hasTokensOf(file.tree, BisonFile::isSameCode);
    }

    private static boolean isSameCode(Kind root, Cursor<Kind> token, Cursor<?> other) {
        if (token.kind() == Kind.PROLOGUE || token.kind() == Kind.EPILOGUE) {
            return Objects.equals(token.detail(), other.detail());
        }
        // Braces in a declaration can hold a value that the generator reads.
        return root == Kind.RULE
                && token.kind() == Kind.CODE
                && references(token).equals(references(other));
    }

    /** An action's references as they are spelled. */
    private static List<String> references(Cursor<?> code) {
        return code.detail() instanceof Details.References found
                ? found.list().stream()
                        .map(reference -> code.text()
                                .substring(
                                        reference.span().start(),
                                        reference.span().end()))
                        .toList()
                : List.of();
    }

    @Override
    public CursorPlace placeAt(int offset, Text content, Supplier<Source> source) {
        return BisonPlaces.at(tree, text, offset);
    }

    @Override
    public List<Span> comments() {
        return comments.get().spans();
    }

    /** The comment above a rule; for a declared symbol, the one on its line, or above a declaration of it alone. */
    @Override
    public Optional<String> documentation(Span name) {
        Comments all = comments.get();
        for (Cursor<Kind> root : tree.roots()) {
            if (!root.span().contains(name)) {
                continue;
            }
            if (root.kind() == Kind.RULE) {
                return root.span().start() == name.start() ? all.above(name.start()) : Optional.empty();
            }
            List<Cursor<Kind>> declared = root.children().stream()
                    .filter(token -> token.kind() == Kind.NAME || token.kind() == Kind.CHARACTER)
                    .toList();
            boolean lastOnLine = declared.stream()
                    .map(token -> token.span().start())
                    .noneMatch(start -> start > name.start() && text.line(start) == text.line(name.start()));
            return (lastOnLine ? all.beside(name.end()) : Optional.<String>empty())
                    .or(() -> all.above(name.start()))
                    .or(() -> declared.size() == 1 ? all.above(root.span().start()) : Optional.empty());
        }
        return Optional.empty();
    }
}
