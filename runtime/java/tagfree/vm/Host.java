package tagfree.vm;

/**
 * The machine's system calls. A result below zero is minus one of the error numbers here. A path is UTF-8.
 * Callers check offsets and lengths first.
 */
public final class Host {
    public static final int STDIN = 0, STDOUT = 1, STDERR = 2;

    /** Flags of {@link #open}. */
    public static final int READ = 1, WRITE = 2, CREATE = 4, TRUNCATE = 8, APPEND = 16, NEW = 32;

    /** Origins of {@link #seek}. */
    public static final int FROM_START = 0, FROM_POSITION = 1, FROM_END = 2;

    /** Results of {@link #kind}. */
    public static final int FILE = 1, FOLDER = 2;

    /** Error numbers. */
    public static final int NOT_FOUND = 1, DENIED = 2, EXISTS = 3, BAD_FILE = 4, INVALID = 5, IS_FOLDER = 6,
        NOT_FOLDER = 7, NOT_EMPTY = 8;

    /** Questions for {@link #heapSize}. */
    public static final int HEAP_FREE = 0, HEAP_TOTAL = 1, HEAP_MAX = 2;

    private Host() {}

    public static native void exit(int status);

    /** Gives the count, which is 0 at the end of the file. */
    public static native int read(int file, byte[] buffer, int offset, int length);

    /** Writes all of the bytes, or fails. */
    public static native int write(int file, byte[] buffer, int offset, int length);

    /** Writes the low byte of each character to stderr, without allocating. */
    static native void complain(String text);

    public static native int open(byte[] path, int flags);

    public static native int close(int file);

    /** Gives the new position. */
    public static native long seek(int file, long distance, int origin);

    public static native int truncate(int file, long length);

    public static native int kind(byte[] path);

    public static native long length(byte[] path);

    /** Gives milliseconds since 1970. */
    public static native long lastModified(byte[] path);

    public static native int remove(byte[] path);

    public static native int makeFolder(byte[] path);

    /** Renames the first {@code split} bytes of {@code paths} to the rest. */
    public static native int rename(byte[] paths, int split);

    /** Opens a folder as a file that holds its names, sorted, each ended by a zero byte. */
    public static native int list(byte[] path);

    /** Copies what fits, and gives the full length. */
    public static native int currentFolder(byte[] buffer);

    public static native int argumentCount();

    /** Copies what fits, and gives the full length. */
    public static native int argument(int index, byte[] buffer);

    /** Gives nanoseconds of simulated time since the start. */
    public static native long clock();

    public static native void collect();

    public static native long heapSize(int question);
}
