package java.util;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** A value of type long that may be absent. */
public final class OptionalLong {
    private static final OptionalLong EMPTY = new OptionalLong(0);
    private final long value;

    private OptionalLong(long value) {
        this.value = value;
    }

    public static OptionalLong empty() {
        return EMPTY;
    }

    public static OptionalLong of(long value) {
        return new OptionalLong(value);
    }

    public long getAsLong() {
        return orElseThrow();
    }

    public boolean isPresent() {
        return this != EMPTY;
    }

    public boolean isEmpty() {
        return this == EMPTY;
    }

    public void ifPresent(LongConsumer action) {
        if (isPresent()) {
            action.accept(value);
        }
    }

    public void ifPresentOrElse(LongConsumer action, Runnable otherwise) {
        if (isPresent()) {
            action.accept(value);
        } else {
            otherwise.run();
        }
    }

    public LongStream stream() {
        return isPresent() ? LongStream.of(value) : LongStream.empty();
    }

    public long orElse(long fallback) {
        return isPresent() ? value : fallback;
    }

    public long orElseGet(LongSupplier fallback) {
        return isPresent() ? value : fallback.getAsLong();
    }

    public long orElseThrow() {
        if (isEmpty()) {
            throw new NoSuchElementException("No value present");
        }
        return value;
    }

    public <X extends Throwable> long orElseThrow(Supplier<? extends X> failure) throws X {
        if (isEmpty()) {
            throw failure.get();
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OptionalLong that && isEmpty() == that.isEmpty()
                && Long.compare(value, that.value) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return isEmpty() ? "OptionalLong.empty" : "OptionalLong[" + value + "]";
    }
}
