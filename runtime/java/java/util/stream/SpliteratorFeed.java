package java.util.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Feeds a stream from a spliterator, which is not asked for until the stream runs. */
final class SpliteratorFeed implements Feed {
    private final Lane lane;
    private final Supplier<? extends Spliterator<?>> supplier;
    private final Adapter adapter = new Adapter();
    private Spliterator<?> spliterator;

    SpliteratorFeed(Lane lane, Supplier<? extends Spliterator<?>> supplier) {
        this.lane = lane;
        this.supplier = Objects.requireNonNull(supplier);
    }

    Spliterator<?> spliterator() {
        if (spliterator == null) {
            spliterator = supplier.get();
        }
        return spliterator;
    }

    @SuppressWarnings("unchecked")
    private Spliterator.OfPrimitive<?, Adapter, ?> primitives() {
        return (Spliterator.OfPrimitive<?, Adapter, ?>) spliterator();
    }

    @Override
    public boolean advance(Sink sink) {
        adapter.sink = sink;
        return lane == Lane.OBJECT ? spliterator().tryAdvance(adapter) : primitives().tryAdvance(adapter);
    }

    @Override
    public void drain(Sink sink) {
        adapter.sink = sink;
        if (sink.mayStop()) {
            Feed.super.drain(sink);
        } else if (lane == Lane.OBJECT) {
            spliterator().forEachRemaining(adapter);
        } else {
            primitives().forEachRemaining(adapter);
        }
    }

    @Override
    public long exactSize() {
        return spliterator().getExactSizeIfKnown();
    }

    private static final class Adapter implements Consumer<Object>, IntConsumer, LongConsumer,
            DoubleConsumer {
        Sink sink;

        @Override
        public void accept(Object value) {
            sink.accept(value, 0);
        }

        @Override
        public void accept(int value) {
            sink.accept(null, value);
        }

        @Override
        public void accept(long value) {
            sink.accept(null, value);
        }

        @Override
        public void accept(double value) {
            sink.accept(null, Lane.pack(value));
        }
    }
}
