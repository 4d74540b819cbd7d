package java.util.concurrent;

/** Another thread gave up waiting at the barrier. */
public class BrokenBarrierException extends Exception {
    private static final long serialVersionUID = 1;

    public BrokenBarrierException() {}

    public BrokenBarrierException(String message) {
        super(message);
    }
}
