package dev.viable.util;

import java.util.concurrent.CancellationException;

/** Long loops call {@link #check}; whoever wants them to stop interrupts their thread. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
