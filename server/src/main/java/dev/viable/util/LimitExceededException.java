package dev.viable.util;

/** Work was given up because the input passed a stated limit. */
public final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String what;
    private final long limit;

    /** Says that there are more than {@code limit} of {@code what}, a plural such as "states". */
    public LimitExceededException(String what, long limit) {
        super("more than " + limit + " " + what);
        this.what = what;
        this.limit = limit;
    }

    public String what() {
        return what;
    }

    public long limit() {
        return limit;
    }
}
