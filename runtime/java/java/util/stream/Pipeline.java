package java.util.stream;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The operations that are the same for every kind of stream. Parallel streams run sequentially. */
abstract class Pipeline<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    /** What is no longer known once elements are replaced. */
    static final int VALUES = Spliterator.SORTED | Spliterator.DISTINCT;
    final Stage stage;

    /** The work of a stateless stage on one element. */
    interface Step {
        void apply(Object ref, long bits, Sink next);
    }

    /** A condition on one element. */
    interface Test {
        boolean holds(Object ref, long bits);
    }

    /** The stream that replaces one element, or null. */
    interface Expansion {
        BaseStream<?, ?> apply(Object ref, long bits);
    }

    Pipeline(Stage stage) {
        this.stage = stage;
    }

    /** Makes a stream of this kind. */
    abstract S at(Stage last);

    @SuppressWarnings("unchecked")
    private S self() {
        return (S) this;
    }

    /** Checks the program's function, on which the step is built, before the stream counts as used. */
    final Stage step(Object function, Lane lane, int lost, Step step) {
        Objects.requireNonNull(function);
        return step(lane, lost, step);
    }

    /** Adds a stateless stage, after which the given properties are lost. */
    final Stage step(Lane lane, int lost, Step step) {
        return stage.then(lane, stage.properties & ~lost, next -> new Sink.Relay(next) {
            @Override
            public void accept(Object ref, long bits) {
                step.apply(ref, bits, next);
            }
        }, null);
    }

    private S stateful(int properties, UnaryOperator<Sink> wrapper) {
        return at(stage.then(stage.lane, properties, wrapper, null));
    }

    final S keep(Test test) {
        return stateful(stage.properties & ~Spliterator.SIZED, next -> new Sink.Relay(next) {
            @Override
            public void accept(Object ref, long bits) {
                if (test.holds(ref, bits)) {
                    next.accept(ref, bits);
                }
            }
        });
    }

    final Stage flatten(Object function, Lane lane, Expansion expansion) {
        return step(function, lane, VALUES | Spliterator.SIZED, (ref, bits, next) -> {
            try (BaseStream<?, ?> inner = expansion.apply(ref, bits)) {
                if (inner != null) {
                    Stage.of(lane, inner).run(new Sink.Unending(next));
                }
            }
        });
    }

    final S takeWhileHolds(Test test) {
        return stateful(stage.properties & ~Spliterator.SIZED, next -> new Sink.Relay(next) {
            private boolean taking = true;

            @Override
            public void accept(Object ref, long bits) {
                taking = taking && test.holds(ref, bits);
                if (taking) {
                    next.accept(ref, bits);
                }
            }

            @Override
            public boolean mayStop() {
                return true;
            }

            @Override
            public boolean satisfied() {
                return !taking || next.satisfied();
            }
        });
    }

    final S dropWhileHolds(Test test) {
        return stateful(stage.properties & ~Spliterator.SIZED, next -> new Sink.Relay(next) {
            private boolean dropping = true;

            @Override
            public void accept(Object ref, long bits) {
                dropping = dropping && test.holds(ref, bits);
                if (!dropping) {
                    next.accept(ref, bits);
                }
            }
        });
    }

    public final S distinct() {
        boolean already = stage.has(Spliterator.DISTINCT);
        return stateful(stage.properties & ~Spliterator.SIZED | Spliterator.DISTINCT,
                next -> already ? next : new Sink.Relay(next) {
            private final Set<Object> seen = new HashSet<>();

            @Override
            public void accept(Object ref, long bits) {
                if (seen.add(stage.lane.box(ref, bits))) {
                    next.accept(ref, bits);
                }
            }
        });
    }

    public final S sorted() {
        return sortedBy(null);
    }

    /** A null order is the natural one. */
    final S sortedBy(Comparator<Object> order) {
        boolean already = order == null && stage.has(Spliterator.SORTED);
        int properties = stage.properties & ~Spliterator.SORTED | Spliterator.ORDERED | (order == null
                ? Spliterator.SORTED : 0);
        return stateful(properties, next -> already ? next : new Sink() {
            private final Buffer buffer = new Buffer(stage.lane);

            @Override
            public void accept(Object ref, long bits) {
                buffer.accept(ref, bits);
            }

            @Override
            public void end() {
                buffer.sort(order);
                buffer.drain(next);
                next.end();
            }
        });
    }

    private static void checkCount(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
    }

    public final S limit(long count) {
        checkCount(count);
        return at(stage.then(stage.lane, stage.properties, next -> new Sink.Relay(next) {
            private long remaining = count;

            @Override
            public void accept(Object ref, long bits) {
                if (remaining > 0) {
                    remaining--;
                    next.accept(ref, bits);
                }
            }

            @Override
            public boolean mayStop() {
                return true;
            }

            @Override
            public boolean satisfied() {
                return remaining == 0 || next.satisfied();
            }
        }, size -> Math.min(size, count)));
    }

    public final S skip(long count) {
        checkCount(count);
        if (count == 0) {
            return self();
        }
        return at(stage.then(stage.lane, stage.properties, next -> new Sink.Relay(next) {
            private long remaining = count;

            @Override
            public void accept(Object ref, long bits) {
                if (remaining > 0) {
                    remaining--;
                } else {
                    next.accept(ref, bits);
                }
            }
        }, size -> Math.max(size - count, 0)));
    }

    public final long count() {
        stage.checkUnused();
        long size = stage.exactSize();
        if (size >= 0) {
            stage.use();
            return size;
        }
        long[] count = {0};
        stage.run((ref, bits) -> count[0]++);
        return count[0];
    }

    /** Runs until an element passes the test. */
    final Search search(Test test) {
        return stage.run(new Search(test));
    }

    final Search first() {
        return search((ref, bits) -> true);
    }

    final Buffer buffer() {
        return stage.run(new Buffer(stage.lane));
    }

    /** Returns the pipeline's spliterator if it has no operations, or else the result of the adapter. */
    final Spliterator<?> split(BiFunction<Feed, Long, Spliterator<?>> adapter) {
        Feed feed = stage.pull();
        if (feed instanceof SpliteratorFeed source) {
            return source.spliterator();
        }
        long size = stage.exactSize();
        return adapter.apply(feed, size < 0 ? Long.MAX_VALUE : size);
    }

    final int characteristics(long size) {
        return size == Long.MAX_VALUE ? stage.properties & ~Spliterator.SIZED : stage.properties;
    }

    final Comparator<? super T> naturalIfSorted() {
        if (!stage.has(Spliterator.SORTED)) {
            throw new IllegalStateException();
        }
        return null;
    }

    @Override
    public final boolean isParallel() {
        return stage.origin.parallel;
    }

    @Override
    public final S sequential() {
        stage.origin.parallel = false;
        return self();
    }

    @Override
    public final S parallel() {
        stage.origin.parallel = true;
        return self();
    }

    @Override
    public final S unordered() {
        return stage.has(Spliterator.ORDERED)
                ? stateful(stage.properties & ~Spliterator.ORDERED, next -> next) : self();
    }

    @Override
    public final S onClose(Runnable handler) {
        stage.checkUnused();
        stage.origin.onClose(Objects.requireNonNull(handler));
        return self();
    }

    @Override
    public final void close() {
        stage.close();
    }

    /** The element that a terminal operation arrives at, if any. */
    abstract static class Result implements Sink {
        boolean present;
        Object object;
        long primitive;

        final void set(Object ref, long bits) {
            present = true;
            object = ref;
            primitive = bits;
        }
    }

    static final class Search extends Result {
        private final Test test;

        Search(Test test) {
            this.test = test;
        }

        @Override
        public void accept(Object ref, long bits) {
            if (!present && test.holds(ref, bits)) {
                set(ref, bits);
            }
        }

        @Override
        public boolean mayStop() {
            return true;
        }

        @Override
        public boolean satisfied() {
            return present;
        }
    }
}
