package tagfree.gc;

import tagfree.abi.Control;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/**
 * Stops all the program's cores, and lets them go on. A signal brings a core into collector mode at its next
 * safepoint, whatever it is doing, so neither the program nor its kernel takes part.
 */
public final class World {
    /** The cores that have joined. */
    public static volatile Processor first;

    /** Null without stack tables. */
    static Pruner pruner;

    private static World world;

    private final SpinLock joining = new SpinLock();

    /** One more than the number of the core that has stopped the others, or is about to. Otherwise 0. */
    private volatile int stopper;

    /** A bit for each core that waits for the stop to end. */
    private volatile int parked;

    static void prepare() {
        world = new World();
    }

    static void add(Processor self) {
        world.joining.lock();
        self.next = first;
        first = self;
        world.joining.unlock();
    }

    /** Tells whether it has stopped the others. If not, another core has, and that stop is over. */
    public static boolean stop(Processor self) {
        if (!gather(self)) {
            return false;
        }
        settle();
        return true;
    }

    /** The first half of {@link #stop}, after which the others are parked. */
    static boolean gather(Processor self) {
        if (Machine.cas(0, self.number + 1, world, Vm.offset(World.class, "stopper")) != 0) {
            yieldTo(self);
            return false;
        }
        int others = ~(1 << self.number);
        signal(Machine.getControl(Control.STARTED) & others);
        // A core may start another before it parks, so `parked` is read first. The new one parks unasked.
        while ((~world.parked & Machine.getControl(Control.STARTED) & others) != 0) {
            Processor.sleep();
        }
        return true;
    }

    /** The second half, which takes as long as the stacks are deep. */
    static void settle() {
        if (pruner != null) {
            pruner.nullDeadPointers();
        }
        Report.stopped();
    }

    public static void resume() {
        Report.resuming();
        int parked = world.parked;
        // In this order, so that a core that wakes early does not park for this stop again.
        world.stopper = 0;
        world.parked = 0;
        signal(parked);
    }

    /**
     * Waits for as long as another core wants the world stopped. No stop can end until this core has parked.
     */
    public static void yieldTo(Processor self) {
        int bit = 1 << self.number;
        for (int stopper = world.stopper; stopper != 0; stopper = world.stopper) {
            Machine.faa(bit, world, Vm.offset(World.class, "parked"));
            Machine.signal(stopper - 1);
            while ((world.parked & bit) != 0) {
                Collector.plan.help(self);
                Processor.sleep();
            }
        }
    }

    public static void signal(int cores) {
        for (; cores != 0; cores &= cores - 1) {
            Machine.signal(Integer.numberOfTrailingZeros(cores));
        }
    }
}
