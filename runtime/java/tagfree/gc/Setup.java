package tagfree.gc;

import tagfree.gc.replicating.ParallelCollector;
import tagfree.gc.replicating.ReplicatingCollector;
import tagfree.gc.rpa.RpaCollector;

/**
 * What the options of the command line choose. The first core calls some of these at start-up, and only what
 * they reach is linked.
 */
final class Setup {
    private Setup() {}

    static void none() {
        install(new NoCollection());
    }

    static void semispace() {
        install(new Semispace());
    }

    static void generationalWithCards() {
        install(new Generational(new Cards()));
    }

    static void generationalWithStoreBuffer() {
        install(new Generational(new StoreBuffer()));
    }

    static void rpa() {
        install(new RpaCollector());
    }

    /** Takes k in hundredths. */
    static void replicating(int rate) {
        install(new ReplicatingCollector(rate));
    }

    static void parallel() {
        install(new ParallelCollector(true));
    }

    static void parallelUnbalanced() {
        install(new ParallelCollector(false));
    }

    static void stackTables() {
        World.pruner = new TablePruner();
    }

    static void bulkZeroing() {
        Processor.zeroesInBulk = true;
    }

    private static void install(Plan plan) {
        World.prepare();
        Collector.plan = plan;
    }
}
