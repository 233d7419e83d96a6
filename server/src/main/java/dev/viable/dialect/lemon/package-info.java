/** Lemon, the parser generator of SQLite. */
package dev.viable.dialect.lemon;
