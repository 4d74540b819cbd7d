package java.util.stream;

/** The four kinds of element. */
enum Lane {
    OBJECT, INT, LONG, DOUBLE;

    static long pack(double value) {
        return Double.doubleToRawLongBits(value);
    }

    static double unpack(long bits) {
        return Double.longBitsToDouble(bits);
    }

    Object box(Object ref, long bits) {
        if (this == OBJECT) {
            return ref;
        } else if (this == INT) {
            return (int) bits;
        } else if (this == LONG) {
            return bits;
        }
        return unpack(bits);
    }
}
