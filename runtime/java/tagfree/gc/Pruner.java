package tagfree.gc;

/** Nulls roots that the program will never use again, so that they keep nothing alive. */
abstract class Pruner {
    /** The world is stopped. */
    abstract void nullDeadPointers();
}
