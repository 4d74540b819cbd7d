package tagfree.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.StringTokenizer;
import tagfree.vm.Host;

/** The file system calls with Java's strings and exceptions around them. */
public final class HostFiles {
    private static int temporaryNames;

    private HostFiles() {}

    /** The words that Unix has for the failure that a system call's result stands for. */
    public static String reason(long result) {
        return switch ((int) -result) {
            case Host.NOT_FOUND -> "No such file or directory";
            case Host.DENIED -> "Permission denied";
            case Host.EXISTS -> "File exists";
            case Host.BAD_FILE -> "Bad file descriptor";
            case Host.INVALID -> "Invalid argument";
            case Host.IS_FOLDER -> "Is a directory";
            case Host.NOT_FOLDER -> "Not a directory";
            case Host.NOT_EMPTY -> "Directory not empty";
            case Host.TOO_MANY_FILES -> "Too many open files";
            default -> "Input/output error";
        };
    }

    public static long check(long result) throws IOException {
        if (result < 0) {
            throw new IOException(reason(result));
        }
        return result;
    }

    public static String currentFolder() {
        byte[] path = new byte[Math.max(0, Host.currentFolder(new byte[0]))];
        Host.currentFolder(path);
        return new String(path);
    }

    public static int rename(String from, String to) {
        return Host.rename(from.concat(to).getBytes(), from.getBytes().length);
    }

    /** Makes an empty file that must be new, and gives the system call's result. */
    public static int create(String path) {
        int file = Host.open(path.getBytes(), Host.WRITE | Host.CREATE | Host.NEW);
        return file < 0 ? file : Host.close(file);
    }

    /** The sorted names in a folder, or null if it cannot be listed. */
    public static String[] list(String path) {
        int file = Host.list(path.getBytes());
        if (file < 0) {
            return null;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] chunk = new byte[1024];
        for (int count; (count = Host.read(file, chunk, 0, chunk.length)) > 0;) {
            bytes.write(chunk, 0, count);
        }
        Host.close(file);
        StringTokenizer words = new StringTokenizer(bytes.toString(), "\0");
        String[] names = new String[words.countTokens()];
        for (int i = 0; i < names.length; i++) {
            names[i] = words.nextToken();
        }
        return names;
    }

    /**
     * Digits for the name of a temporary file. They are the same on each run, so callers try until one is
     * free.
     */
    public static synchronized String temporaryName() {
        return Long.toUnsignedString(++temporaryNames * 0x9e3779b97f4a7c15L);
    }
}
