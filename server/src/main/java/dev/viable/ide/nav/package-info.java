/**
 * Finding one's way in a grammar, and renaming. Each feature reads a {@link dev.viable.ide.Document} alone, so it needs no
 * automaton and works on what can be read of a broken file. {@link dev.viable.ide.nav.Site} classifies the cursor's place.
 */
package dev.viable.ide.nav;
