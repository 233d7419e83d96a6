package dev.viable.cli;

/** A call that cannot be carried out, with a message for the user. */
final class BadCallException extends Exception {
    private static final long serialVersionUID = 1;

    BadCallException(String message) {
        super(message);
    }
}
