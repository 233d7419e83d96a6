/** Benchmarks that drive the packaged jar as a user does, beside Bison. {@code scripts/bench} builds and runs them. */
package dev.viable.bench;
