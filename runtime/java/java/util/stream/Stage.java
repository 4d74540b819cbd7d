package java.util.stream;

import java.util.Spliterator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One step of a pipeline, linked to the steps before it. Nothing runs until a terminal operation gives the
 * last stage a sink: each stage then wraps that in a sink of its own, and the feed is drained into the
 * outermost.
 */
final class Stage {
    static final int ALL_PROPERTIES =
            Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SORTED | Spliterator.DISTINCT;
    final Lane lane;
    final Origin origin;
    /**
     * The spliterator characteristics that still hold here. They let count, sorted and distinct skip work.
     */
    final int properties;
    private final Stage previous;
    private final UnaryOperator<Sink> wrapper;
    /** Maps the number of elements that come in to the number that go out, or is null if they are equal. */
    private final LongUnaryOperator resizing;
    private boolean used;

    /** What all the stages of a pipeline share. */
    static final class Origin {
        final Feed feed;
        boolean parallel;
        private Runnable closer;
        private boolean closed;

        Origin(Feed feed) {
            this.feed = feed;
        }

        void onClose(Runnable handler) {
            closer = closer == null ? handler : both(closer, handler);
        }

        static Runnable both(Runnable first, Runnable second) {
            return () -> {
                try {
                    first.run();
                } catch (Throwable failure) {
                    try {
                        second.run();
                    } catch (Throwable another) {
                        if (another != failure) {
                            failure.addSuppressed(another);
                        }
                    }
                    throw failure;
                }
                second.run();
            };
        }

        void close() {
            Runnable handler = closer;
            closer = null;
            closed = true;
            if (handler != null) {
                handler.run();
            }
        }
    }

    Stage(Lane lane, Feed feed, int characteristics) {
        this(lane, new Origin(feed), characteristics & ALL_PROPERTIES, null, null, null);
    }

    private Stage(Lane lane, Origin origin, int properties, Stage previous, UnaryOperator<Sink> wrapper,
            LongUnaryOperator resizing) {
        this.lane = lane;
        this.origin = origin;
        this.properties = properties;
        this.previous = previous;
        this.wrapper = wrapper;
        this.resizing = resizing;
    }

    static Stage over(Lane lane, Supplier<? extends Spliterator<?>> supplier, int characteristics,
            boolean parallel) {
        Stage stage = new Stage(lane, new SpliteratorFeed(lane, supplier), characteristics);
        stage.origin.parallel = parallel;
        return stage;
    }

    static Stage over(Lane lane, Spliterator<?> source, boolean parallel) {
        int characteristics = source.characteristics();
        if ((characteristics & Spliterator.SORTED) != 0 && source.getComparator() != null) {
            characteristics &= ~Spliterator.SORTED;
        }
        return over(lane, () -> source, characteristics, parallel);
    }

    /** Returns the last stage of a stream, which may be the program's own implementation. */
    static Stage of(Lane lane, BaseStream<?, ?> stream) {
        return stream instanceof Pipeline<?, ?> pipeline ? pipeline.stage
                : over(lane, stream.spliterator(), false);
    }

    static Stage concat(Lane lane, BaseStream<?, ?> first, BaseStream<?, ?> second) {
        Stage front = of(lane, first);
        Stage back = of(lane, second);
        int shared = front.properties & back.properties & (Spliterator.ORDERED | Spliterator.SIZED);
        Stage stage = new Stage(lane, new Feed.Chain(front.pull(), back.pull()), shared);
        stage.origin.parallel = first.isParallel() || second.isParallel();
        stage.origin.onClose(Origin.both(first::close, second::close));
        return stage;
    }

    boolean has(int property) {
        return (properties & property) != 0;
    }

    void checkUnused() {
        if (used) {
            throw new IllegalStateException("stream has already been operated upon or closed");
        }
    }

    void use() {
        checkUnused();
        used = true;
    }

    void close() {
        used = true;
        origin.close();
    }

    Stage then(Lane nextLane, int nextProperties, UnaryOperator<Sink> nextWrapper,
            LongUnaryOperator nextResizing) {
        use();
        return new Stage(nextLane, origin, nextProperties, this, nextWrapper, nextResizing);
    }

    long exactSize() {
        if (!has(Spliterator.SIZED)) {
            return -1;
        }
        long size = previous == null ? origin.feed.exactSize() : previous.exactSize();
        return size < 0 || resizing == null ? size : resizing.applyAsLong(size);
    }

    private Sink wrap(Sink last) {
        if (origin.closed) {
            throw new IllegalStateException("source already consumed or closed");
        }
        Sink sink = last;
        for (Stage stage = this; stage.previous != null; stage = stage.previous) {
            sink = stage.wrapper.apply(sink);
        }
        return sink;
    }

    <S extends Sink> S run(S sink) {
        use();
        push(sink);
        return sink;
    }

    private void push(Sink last) {
        Sink first = wrap(last);
        origin.feed.drain(first);
        first.end();
    }

    /** Turns the pipeline into a feed that computes each element when it is asked for. */
    Feed pull() {
        use();
        return previous == null ? origin.feed : new Puller();
    }

    private final class Puller implements Feed {
        /** One element of the origin may turn into many. */
        private final Buffer pending = new Buffer(lane);
        private Sink first;
        private boolean finished;

        @Override
        public boolean advance(Sink sink) {
            if (first == null) {
                first = wrap(pending);
            }
            while (!pending.advance(sink)) {
                if (finished) {
                    return false;
                }
                if (first.satisfied() || !origin.feed.advance(first)) {
                    finished = true;
                    first.end();
                }
            }
            return true;
        }

        @Override
        public void drain(Sink sink) {
            if (first != null || finished) {
                Feed.super.drain(sink);
            } else {
                finished = true;
                push(new Sink.Unending(sink));
            }
        }

        @Override
        public long exactSize() {
            return Stage.this.exactSize();
        }
    }
}
