package java.lang;

import java.util.List;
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

    /** The version of the platform, which is plain 17. */
    public static final class Version {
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

        public List<Integer> version() {
            return List.of(feature());
        }

        @Override
        public String toString() {
            return Integer.toString(feature());
        }
    }
}
