package java.io;

import java.util.ArrayList;
import java.util.List;

/**
 * Deletes the files of {@link File#deleteOnExit}, the last first, so that a folder goes after its contents.
 */
final class DoomedFiles implements Runnable {
    private static final List<File> FILES = new ArrayList<>();

    private DoomedFiles() {}

    static synchronized void add(File file) {
        if (FILES.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(new DoomedFiles(), "deleteOnExit"));
        }
        FILES.add(file);
    }

    @Override
    public void run() {
        for (int i = FILES.size() - 1; i >= 0; i--) {
            FILES.get(i).delete();
        }
    }
}
