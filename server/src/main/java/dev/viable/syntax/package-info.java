/**
 * Lossless syntax trees of grammar files, parsed incrementally with the project's own LALR(1) tables.
 *
 * <p>A dialect supplies an enum of kinds, a {@link dev.viable.syntax.Scanner} and a <b>meta-grammar</b>, the grammar of
 * its own syntax; {@link dev.viable.syntax.Language} says how they fit together.
 *
 * <ul>
 *   <li>The <b>spine</b> of a meta-grammar is its left-linear top: it starts with an empty rule, and each of its other
 *       rules extends a spine nonterminal, as {@code rules: rules rule} does.
 *   <li>A <b>chunk</b> is the text that one such step adds. Between chunks the parser's whole context is one LR state
 *       and the scanner's mode, so parsing can restart, and stop, at any of them.
 *   <li><b>Trivia</b> is white space and comments. It belongs to the token after it.
 * </ul>
 */
package dev.viable.syntax;
