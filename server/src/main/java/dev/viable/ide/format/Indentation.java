package dev.viable.ide.format;

import dev.viable.text.Span;
import dev.viable.text.Text;

/** The user's choice of tabs or spaces. Columns count from 0, with tabs expanded. */
public record Indentation(int tabSize, boolean spaces) {
    private static final int MAX_TAB_SIZE = 32;

    public Indentation {
        tabSize = Math.max(1, Math.min(tabSize, MAX_TAB_SIZE));
    }

    /** The white space from the start of a line to a column. */
    String to(int column) {
        return spaces ? " ".repeat(column) : "\t".repeat(column / tabSize) + " ".repeat(column % tabSize);
    }

    /** The column that is reached by writing a text at another. */
    int advance(int from, String written) {
        int column = from;
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            if (c == '\n' || c == '\r') {
                column = 0;
            } else if (c == '\t') {
                column += tabSize - column % tabSize;
            } else if (!Character.isLowSurrogate(c)) {
                column++;
            }
        }
        return column;
    }

    int columnOf(Text text, int offset) {
        return advance(0, text.slice(new Span(offset - text.column(offset), offset)));
    }

    /** The column of the first character of a line that is not blank. */
    int indentOf(Text text, int line) {
        Span span = text.lineSpan(line);
        return columnOf(text, span.end() - text.slice(span).stripLeading().length());
    }
}
