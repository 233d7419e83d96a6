/** A sentence parsed step by step, in the user's own words, for the {@code parse} command and the workbench. */
package dev.viable.ide.sentence;
