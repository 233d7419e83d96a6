/** What helps while a grammar is typed and read: completion, the colours of symbols, inlay hints and code lenses. */
@NullMarked
package dev.viable.ide.assist;

import org.jspecify.annotations.NullMarked;
