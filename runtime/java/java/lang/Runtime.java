package java.lang;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import tagfree.vm.Host;
import tagfree.vm.Scheduler;
import tagfree.vm.Shutdown;

/** The machine that the program runs on. */
public class Runtime {
    private static final Runtime INSTANCE = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() {
        return INSTANCE;
    }

    public static Version version() {
        return Version.CURRENT;
    }

    public void exit(int status) {
        Shutdown.exit(status);
    }

    public void halt(int status) {
        Host.exit(status);
    }

    public void addShutdownHook(Thread hook) {
        Shutdown.addHook(hook);
    }

    public boolean removeShutdownHook(Thread hook) {
        return Shutdown.removeHook(hook);
    }

    public int availableProcessors() {
        return Scheduler.cores();
    }

    public long freeMemory() {
        return Host.heapSize(Host.HEAP_FREE);
    }

    public long totalMemory() {
        return Host.heapSize(Host.HEAP_TOTAL);
    }

    public long maxMemory() {
        return Host.heapSize(Host.HEAP_MAX);
    }

    public void gc() {
        System.gc();
    }

    public void runFinalization() {
        System.runFinalization();
    }

    public void load(String file) {
        System.load(file);
    }

    public void loadLibrary(String name) {
        System.loadLibrary(name);
    }

    public Process exec(String command) throws IOException {
        return exec(command, null);
    }

    public Process exec(String command, String[] environment) throws IOException {
        return exec(command, environment, null);
    }

    public Process exec(String command, String[] environment, File folder) throws IOException {
        return exec(new String[] {new StringTokenizer(command).nextToken()});
    }

    public Process exec(String[] command) throws IOException {
        return exec(command, null);
    }

    public Process exec(String[] command, String[] environment) throws IOException {
        return exec(command, environment, null);
    }

    /** Fails as for a missing program, which callers are prepared for. */
    public Process exec(String[] command, String[] environment, File folder) throws IOException {
        throw new IOException("Cannot run program \"" + command[0] + "\": the machine has no processes");
    }

    /** The version of the platform, which is plain 17. */
    public static final class Version implements Comparable<Version> {
        private static final Version CURRENT = new Version();

        private Version() {}

        public int feature() {
            return 17;
        }

        public int interim() {
            return 0;
        }

        public int update() {
            return 0;
        }

        public int patch() {
            return 0;
        }

        @Deprecated
        public int major() {
            return feature();
        }

        @Deprecated
        public int minor() {
            return interim();
        }

        @Deprecated
        public int security() {
            return update();
        }

        public Optional<String> pre() {
            return Optional.empty();
        }

        public Optional<Integer> build() {
            return Optional.empty();
        }

        public Optional<String> optional() {
            return Optional.empty();
        }

        @Override
        public int compareTo(Version other) {
            return Integer.compare(feature(), other.feature());
        }

        public List<Integer> version() {
            return List.of(feature());
        }

        @Override
        public String toString() {
            return Integer.toString(feature());
        }
    }
}
