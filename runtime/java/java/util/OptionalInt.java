package java.util;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A value of type int that may be absent. */
public final class OptionalInt {
    private static final OptionalInt EMPTY = new OptionalInt(0);
    private final int value;

    private OptionalInt(int value) {
        this.value = value;
    }

    public static OptionalInt empty() {
        return EMPTY;
    }

    public static OptionalInt of(int value) {
        return new OptionalInt(value);
    }

    public int getAsInt() {
        return orElseThrow();
    }

    public boolean isPresent() {
        return this != EMPTY;
    }

    public boolean isEmpty() {
        return this == EMPTY;
    }

    public void ifPresent(IntConsumer action) {
        if (isPresent()) {
            action.accept(value);
        }
    }

    public void ifPresentOrElse(IntConsumer action, Runnable otherwise) {
        if (isPresent()) {
            action.accept(value);
        } else {
            otherwise.run();
        }
    }

    public IntStream stream() {
        return isPresent() ? IntStream.of(value) : IntStream.empty();
    }

    public int orElse(int fallback) {
        return isPresent() ? value : fallback;
    }

    public int orElseGet(IntSupplier fallback) {
        return isPresent() ? value : fallback.getAsInt();
    }

    public int orElseThrow() {
        if (isEmpty()) {
            throw new NoSuchElementException("No value present");
        }
        return value;
    }

    public <X extends Throwable> int orElseThrow(Supplier<? extends X> failure) throws X {
        if (isEmpty()) {
            throw failure.get();
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OptionalInt that && isEmpty() == that.isEmpty()
                && Integer.compare(value, that.value) == 0;
    }

    @Override
    public int hashCode() {
        return Integer.hashCode(value);
    }

    @Override
    public String toString() {
        return isEmpty() ? "OptionalInt.empty" : "OptionalInt[" + value + "]";
    }
}
