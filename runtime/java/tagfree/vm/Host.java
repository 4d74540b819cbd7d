package tagfree.vm;

import tagfree.abi.HeapQuestion;
import tagfree.abi.HostError;
import tagfree.abi.Open;
import tagfree.abi.Seek;
import tagfree.abi.StandardFile;
import tagfree.abi.Stat;

/**
 * The machine's system calls. A result below zero is minus one of the error numbers here. A path is UTF-8.
 * Callers check offsets and lengths first.
 */
public final class Host {
    public static final int STDIN = StandardFile.STDIN, STDOUT = StandardFile.STDOUT,
        STDERR = StandardFile.STDERR;

    /** Flags of {@link #open}. */
    public static final int READ = Open.READ, WRITE = Open.WRITE, CREATE = Open.CREATE,
        TRUNCATE = Open.TRUNCATE, APPEND = Open.APPEND, NEW = Open.NEW;

    /** Origins of {@link #seek}. */
    public static final int FROM_START = Seek.FROM_START, FROM_POSITION = Seek.FROM_POSITION,
        FROM_END = Seek.FROM_END;

    /** Results of {@link #kind}. */
    public static final int FILE = Stat.FILE, FOLDER = Stat.FOLDER;

    /** Error numbers. */
    public static final int NOT_FOUND = HostError.NOT_FOUND, DENIED = HostError.DENIED,
        EXISTS = HostError.EXISTS, BAD_FILE = HostError.BAD_FILE, INVALID = HostError.INVALID,
        IS_FOLDER = HostError.IS_FOLDER, NOT_FOLDER = HostError.NOT_FOLDER, NOT_EMPTY = HostError.NOT_EMPTY,
        TOO_MANY_FILES = HostError.TOO_MANY_FILES;

    /** Questions for {@link #heapSize}. */
    public static final int HEAP_FREE = HeapQuestion.FREE, HEAP_TOTAL = HeapQuestion.CAPACITY,
        HEAP_MAX = HeapQuestion.LARGEST_CAPACITY;

    /** Whether a thread has died of a full heap. The tools learn of it when the run ends. */
    static boolean ranOutOfMemory;

    private Host() {}

    public static void exit(int status) {
        endRun(status, ranOutOfMemory);
    }

    private static native void endRun(int status, boolean ranOutOfMemory);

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
