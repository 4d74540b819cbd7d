package tagfree.io;

/** The check that every bulk read and write begins with. */
public final class Ranges {
    private Ranges() {}

    public static void check(int offset, int length, int size) {
        if ((offset | length) < 0 || length > size - offset) {
            throw new IndexOutOfBoundsException();
        }
    }
}
