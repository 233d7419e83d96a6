package dev.viable.ide;

import dev.viable.text.Span;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Writes pages as Markdown or as plain text. */
public abstract class PageFormat {
    private final ToIntFunction<Span> lineOf;

    private PageFormat(ToIntFunction<Span> lineOf) {
        this.lineOf = lineOf;
    }

    /** Markdown whose links lead into the document at {@code uri}; {@code lineOf} counts from 0. */
    public static PageFormat markdown(String uri, ToIntFunction<Span> lineOf) {
        return new Markdown(uri, lineOf);
    }

    public static PageFormat plain(ToIntFunction<Span> lineOf) {
        return new Plain(lineOf);
    }

    abstract String words(Prose.Words words);

    abstract String quoted(Prose.Quoted quoted);

    abstract String link(int line);

    abstract String listing(String lines);

    public String write(Page page) {
        var out = new StringBuilder();
        Page.Kind previous = null;
        int step = 0;
        for (Page.Block block : page.blocks()) {
            boolean sameList = block.kind() == previous && (previous == Page.Kind.BULLET || previous == Page.Kind.STEP);
            step = sameList ? step + 1 : 1;
            out.append(previous == null ? "" : sameList ? "\n" : "\n\n");
            out.append(
                    switch (block.kind()) {
                        case PARAGRAPH -> write(block.prose());
                        case BULLET -> "- " + write(block.prose());
                        case STEP -> step + ". " + write(block.prose());
                        case LISTING -> listing(block.prose().plain());
                        case DIVIDER -> "---";
                    });
            previous = block.kind();
        }
        return out.toString();
    }

    private String write(Prose prose) {
        var out = new StringBuilder();
        for (Prose.Part part : prose.parts()) {
            if (part instanceof Prose.Words words) {
                out.append(words(words));
            } else if (part instanceof Prose.Quoted quoted) {
                out.append(quoted(quoted));
            } else if (part instanceof Prose.Line line) {
                out.append(link(lineOf.applyAsInt(line.span()) + 1));
            }
        }
        return out.toString();
    }

    private static final class Plain extends PageFormat {
        Plain(ToIntFunction<Span> lineOf) {
            super(lineOf);
        }

        @Override
        String words(Prose.Words words) {
            return words.text();
        }

        @Override
        String quoted(Prose.Quoted quoted) {
            return new Prose(List.of(quoted)).plain();
        }

        @Override
        String link(int line) {
            return "(line " + line + ")";
        }

        @Override
        String listing(String lines) {
            return lines.indent(4).stripTrailing();
        }
    }

    private static final class Markdown extends PageFormat {
        /** What has a meaning anywhere in a line, and what begins a list or an automatic link. */
        private static final Pattern MARKUP =
                Pattern.compile("[\\\\`*_\\[\\]<>&~|#$@]|^[-+=]|(?<=^\\d{1,9})[.)]|:(?=//)|(?<=www)\\.");

        private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");

        private final String uri;

        Markdown(String uri, ToIntFunction<Span> lineOf) {
            super(lineOf);
            this.uri = uri.replace("(", "%28").replace(")", "%29").replace(" ", "%20");
        }

        @Override
        String words(Prose.Words words) {
            String text = MARKUP.matcher(oneLine(words.text())).replaceAll("\\\\$0");
            return words.strong() ? "**" + text + "**" : text;
        }

        @Override
        String quoted(Prose.Quoted quoted) {
            String fence = fence(quoted.text(), "`");
            String padding = fence.length() > 1 ? " " : "";
            return fence + padding + oneLine(quoted.text()) + padding + fence;
        }

        @Override
        String link(int line) {
            return "[line " + line + "](" + uri + "#L" + line + ")";
        }

        @Override
        String listing(String lines) {
            String fence = fence(lines, "```");
            return fence + "text\n" + lines + "\n" + fence;
        }

        private static String oneLine(String text) {
            return LINE_BREAK.matcher(text).replaceAll(" ");
        }

        private static String fence(String text, String shortest) {
            var fence = new StringBuilder(shortest);
            while (text.contains(fence)) {
                fence.append('`');
            }
            return fence.toString();
        }
    }
}
