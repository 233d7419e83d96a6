/**
 * BNF and EBNF as books and specifications print them. Nothing is declared, so the reader has to judge: the scanner by
 * what stands around a character, the lowering by the habits of the whole file. {@code Doubts} reports each judgement
 * that could be wrong.
 */
package dev.viable.dialect.bnf;
