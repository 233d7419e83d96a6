/**
 * What an editor or a command line asks about a grammar file, free of protocol, I/O and any one dialect.
 *
 * <p>A {@link dev.viable.ide.Document} is one version of the text, parsed. An {@link dev.viable.ide.Analysis} is what
 * follows from its abstract grammar, and is shared by all versions with that grammar. A {@link dev.viable.ide.Model}
 * pairs the two, and is what features read. A {@link dev.viable.ide.Snapshot} is what the user sees of a version, which
 * comes from an earlier model while the text has errors.
 */
package dev.viable.ide;
