import java.util.function.IntSupplier;

/** What gets out of an initialiser that fails can use no static member of its class. */
public class FailedInitialiser {
    static Broken instance;
    static IntSupplier lambda;
    static Holder implementer;

    static void fail(String message) {
        throw new IllegalStateException(message);
    }

    static class Broken {
        static int level = 5;
        int own = 6;

        static {
            instance = new Broken();
            System.out.println("during: " + instance.read());
            Finished.touch();
            fail("broken");
        }

        static int call() { return 1; }
        int read() { return level; }
        int write() { return level = 7; }
        int invoke() { return call(); }
        int make() { return new Broken().own; }
        int harmless() { return ("" + own).length(); }
    }

    static class Finished extends Broken {
        static int kept = Integer.parseInt("8");

        static void touch() {}
        static int ownStatic() { return kept; }
        static int inherited() { return level; }
    }

    static class WithLambda {
        static int level = 9;

        static {
            lambda = () -> level;
            fail(null);
        }
    }

    interface Holder {
        int[] TABLE = escape();

        default int first() { return TABLE.length; }
    }

    static int[] escape() {
        implementer = new Holder() {};
        throw new AssertionError("holder");
    }

    static void show(String name, IntSupplier use) {
        try {
            System.out.println(name + ": " + use.getAsInt());
        } catch (Error error) {
            System.out.println(name + ": " + error);
            Throwable cause = error.getCause();
            if (cause != null) {
                System.out.println("  " + cause + " in " + cause.getStackTrace()[0].getMethodName());
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        show("first", () -> Broken.level);
        show("again", () -> Broken.level);
        show("read", instance::read);
        show("write", instance::write);
        show("invoke", instance::invoke);
        show("make", instance::make);
        show("harmless", instance::harmless);
        show("subclass's own", () -> Finished.ownStatic());
        show("subclass's inherited", () -> Finished.inherited());
        Thread other = new Thread(() -> show("with a lambda", () -> WithLambda.level), "other");
        other.start();
        other.join();
        show("lambda", lambda);
        show("interface", () -> Holder.TABLE.length);
        show("default method", implementer::first);
    }
}
