package java.lang;

/** Ends a thread without a word. */
public class ThreadDeath extends Error {
    private static final long serialVersionUID = 1;

    public ThreadDeath() {}
}
