/**
 * Formatting. A rule is cut into parts, and only the white space between them is chosen anew, so host code and comments keep
 * their bytes. {@link dev.viable.ide.format.Formatter} reads the result again before it hands out any edit.
 */
package dev.viable.ide.format;
