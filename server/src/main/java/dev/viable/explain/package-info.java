/** Why a parser does what it does, as data: traces of lookaheads and of conflicts. The wording is elsewhere. */
package dev.viable.explain;
