package java.util.stream;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;

/** Elements set aside, which can be fed to a sink later. */
final class Buffer implements Sink, Feed {
    private static final int FIRST_CAPACITY = 8;
    private final Lane lane;
    private Object[] refs;
    private long[] primitives;
    private int size;
    private int position;

    Buffer(Lane lane) {
        this.lane = lane;
        if (lane == Lane.OBJECT) {
            refs = new Object[FIRST_CAPACITY];
        } else {
            primitives = new long[FIRST_CAPACITY];
        }
    }

    @Override
    public void accept(Object ref, long bits) {
        if (refs != null) {
            if (size == refs.length) {
                refs = Arrays.copyOf(refs, 2 * size);
            }
            refs[size++] = ref;
        } else {
            if (size == primitives.length) {
                primitives = Arrays.copyOf(primitives, 2 * size);
            }
            primitives[size++] = bits;
        }
    }

    @Override
    public boolean advance(Sink sink) {
        if (position == size) {
            position = 0;
            size = 0;
            return false;
        }
        int index = position++;
        if (refs != null) {
            sink.accept(refs[index], 0);
        } else {
            sink.accept(null, primitives[index]);
        }
        return true;
    }

    @Override
    public long exactSize() {
        return size - position;
    }

    /** A null order is the natural one. */
    void sort(Comparator<Object> order) {
        if (lane == Lane.OBJECT) {
            Arrays.sort(refs, 0, size, order);
        } else if (lane == Lane.DOUBLE) {
            double[] values = toDoubles();
            Arrays.sort(values);
            for (int i = 0; i < size; i++) {
                primitives[i] = Lane.pack(values[i]);
            }
        } else {
            Arrays.sort(primitives, 0, size);
        }
    }

    <A> A[] toObjects(IntFunction<A[]> generator) {
        A[] array = generator.apply(size);
        if (array.length != size) {
            throw new IllegalStateException("Begin size " + size + " is not equal to fixed size "
                    + array.length);
        }
        System.arraycopy(refs, 0, array, 0, size);
        return array;
    }

    int[] toInts() {
        int[] array = new int[size];
        for (int i = 0; i < size; i++) {
            array[i] = (int) primitives[i];
        }
        return array;
    }

    long[] toLongs() {
        return Arrays.copyOf(primitives, size);
    }

    double[] toDoubles() {
        double[] array = new double[size];
        for (int i = 0; i < size; i++) {
            array[i] = Lane.unpack(primitives[i]);
        }
        return array;
    }
}
