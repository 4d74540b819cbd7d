package java.util.stream;

/** Where the elements of a stream come from. */
interface Feed {
    /** Gives the sink one element, or returns false if there is none left. */
    boolean advance(Sink sink);

    /** Gives the sink elements until there are none left or it is satisfied. */
    default void drain(Sink sink) {
        boolean mayStop = sink.mayStop();
        boolean more = true;
        while (more && !(mayStop && sink.satisfied())) {
            more = advance(sink);
        }
    }

    /** Returns the number of elements, or -1 if only running would tell. */
    default long exactSize() {
        return -1;
    }

    /** The integers from first to last, inclusive. */
    final class Range implements Feed {
        private final long last;
        private long next;
        private boolean exhausted;

        Range(long first, long last) {
            next = first;
            this.last = last;
            exhausted = first > last;
        }

        @Override
        public boolean advance(Sink sink) {
            if (exhausted) {
                return false;
            }
            exhausted = next == last;
            sink.accept(null, next++);
            return true;
        }

        @Override
        public long exactSize() {
            return exhausted ? 0 : last - next + 1 > 0 ? last - next + 1 : -1;
        }
    }

    /** One feed after another. */
    final class Chain implements Feed {
        private final Feed first;
        private final Feed second;
        private boolean inFirst = true;

        Chain(Feed first, Feed second) {
            this.first = first;
            this.second = second;
        }

        @Override
        public boolean advance(Sink sink) {
            inFirst = inFirst && first.advance(sink);
            return inFirst || second.advance(sink);
        }

        @Override
        public void drain(Sink sink) {
            if (inFirst) {
                first.drain(sink);
            }
            second.drain(sink);
        }

        @Override
        public long exactSize() {
            long front = first.exactSize();
            long back = second.exactSize();
            return (front | back | front + back) < 0 ? -1 : front + back;
        }
    }
}
