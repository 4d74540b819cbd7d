// The order and the failure of class initialisation, whether or not the compiler runs it early.
public class ClassInit {
    static int say(String text) {
        System.out.println(text);
        return text.length();
    }

    interface Plain {
        int P = say("Plain");
    }

    interface WithDefault {
        int D = say("WithDefault");
        default int d() {
            return 1;
        }
    }

    interface Lower extends WithDefault {
        int L = say("Lower");
        default int l() {
            return 2;
        }
    }

    static class Base {
        static int b = say("Base");
        static final int CONSTANT = 7;
        static void touch() {}
    }

    static class Middle extends Base implements Plain, Lower {}

    static class Leaf extends Middle {
        static {
            say("Leaf");
        }
    }

    static class Parent {
        static int inherited = say("Parent");
    }

    static class Child extends Parent {
        static {
            say("Child");
        }
    }

    static class Failing {
        static int value = 1 / Integer.parseInt("0");
        static int get() {
            return 3;
        }
    }

    static class BelowFailing extends Failing {
        static int other = say("never");
    }

    static class Erring {
        static {
            if (say("Erring") > 0)
                throw new AssertionError("as it is");
        }
    }

    // These have no effects, but in a cycle the values depend on which class is used first.
    static class Ping {
        static final int VALUE = Pong.VALUE + 1;
    }

    static class Pong {
        static final int VALUE = Ping.VALUE + 10;
    }

    static class Early {
        static final int SEEN = peek();
        static final int LATE = Math.max(4, 5);
        static final Object SEEN_OBJECT = object();
        static final int[] OBJECT = new int[LATE];
        static int peek() {
            return LATE;
        }
        static Object object() {
            return OBJECT;
        }
    }

    static class Counter {
        static int count = 1;
        static final int[] CELLS = {1};
    }

    static class ReadsCounter {
        static final int COUNT = Counter.count;
    }

    static class ReadsCell {
        static final int CELL = Counter.CELLS[0];
    }

    static class WritesCounter {
        static {
            Counter.count += 100;
        }
        static void touch() {}
    }

    static class OutOfRange {
        static final int[] CELLS = new int[2];
        static {
            CELLS[2] = 1;
        }
    }

    static class InLoop {
        static final int STEP = say("InLoop");
    }

    static class Argument {
        static {
            say("Argument");
        }
        Argument(int ignored) {}
        static void take(int ignored) {}
    }

    static class Stored {
        static int field;
        static {
            say("Stored");
        }
    }

    enum Colour {
        RED {
            @Override
            int shade() {
                return 1;
            }
        },
        GREEN,
        BLUE;
        int shade() {
            return ordinal() * 10;
        }
    }

    static void attempt(Runnable use) {
        try {
            use.run();
        } catch (ExceptionInInitializerError error) {
            say("first failure: " + error.getCause());
        } catch (Error error) {
            say(error.toString());
        }
    }

    static int sum(int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += say("iteration") + InLoop.STEP;
        }
        return sum;
    }

    public static void main(String[] args) {
        say("no use yet: " + Base.CONSTANT + " " + new Leaf[1].length + " " + Leaf.class.getName());
        say("instanceof " + ((Object) args instanceof Leaf));
        new Leaf();
        say("through a subclass " + Child.inherited);
        say("interface field " + Plain.P);
        attempt(Failing::get);
        attempt(() -> Failing.value++);
        attempt(BelowFailing::new);
        attempt(BelowFailing::new);
        attempt(Erring::new);
        attempt(Erring::new);
        attempt(() -> say("length " + OutOfRange.CELLS.length));
        say("cycle " + Pong.VALUE + " " + Ping.VALUE);
        say("early " + Early.SEEN + " " + Early.LATE + " " + Early.SEEN_OBJECT + " " + Early.OBJECT.length);
        say("before " + Counter.count);
        Counter.count = 5;
        Counter.CELLS[0] = 6;
        say("late reads " + ReadsCounter.COUNT + " " + ReadsCell.CELL);
        int before = Counter.count;
        WritesCounter.touch();
        say("written " + before + " " + Counter.count);
        say("empty loop " + sum(args.length));
        say("loop " + sum(2));
        new Argument(say("after the class"));
        Stored.field = say("before the class");
        for (Colour colour : Colour.values()) {
            say(colour + " " + colour.shade() + switch (colour) {
                case RED -> " r";
                case BLUE -> " b";
                default -> "";
            });
        }
    }
}
