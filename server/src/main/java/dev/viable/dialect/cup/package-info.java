/** The files of CUP 0.11b. Its syntax is {@code grammars/meta/cup.y}. */
package dev.viable.dialect.cup;
