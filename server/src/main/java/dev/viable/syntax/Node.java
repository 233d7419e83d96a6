package dev.viable.syntax;

/** A part of a tree. It knows its width but not its place, so it can stand in many versions of a file. */
public sealed interface Node<K> permits Token, Branch {
    K kind();

    /** The length of its text, with the leading trivia. */
    int width();

    /** The length of the leading trivia. */
    int lead();
}
