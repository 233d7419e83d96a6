/** Carries a grammar's rules and precedence into another dialect. */
package dev.viable.ide.convert;
