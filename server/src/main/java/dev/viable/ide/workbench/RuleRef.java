package dev.viable.ide.workbench;

/** A rule with the generator's number. */
public record RuleRef(int number, String text, SourceRange range) {}
