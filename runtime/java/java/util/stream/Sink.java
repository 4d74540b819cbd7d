package java.util.stream;

/**
 * Receives the elements of a stream.
 *
 * <p>All four kinds of stream share one engine, so an element travels as a pair: an object in {@code ref}, or
 * a primitive in {@code bits} (a double as its raw bits). The half that is not in use is null or zero.
 */
interface Sink {
    void accept(Object ref, long bits);

    /** Says that no more elements will come. */
    default void end() {
    }

    /** Tells whether {@link #satisfied} is worth asking. */
    default boolean mayStop() {
        return false;
    }

    /** Tells whether further elements would be wasted. */
    default boolean satisfied() {
        return false;
    }

    /** A sink in the middle of a pipeline. */
    abstract class Relay implements Sink {
        final Sink next;

        Relay(Sink next) {
            this.next = next;
        }

        @Override
        public void end() {
            next.end();
        }

        @Override
        public boolean mayStop() {
            return next.mayStop();
        }

        @Override
        public boolean satisfied() {
            return next.satisfied();
        }
    }

    /** Lets a whole stream run into a sink that expects more afterwards. */
    final class Unending extends Relay {
        Unending(Sink next) {
            super(next);
        }

        @Override
        public void accept(Object ref, long bits) {
            next.accept(ref, bits);
        }

        @Override
        public void end() {
        }
    }
}
