package tagfree.gc;

/** The collector's side of a write barrier: where old objects may point to young ones. */
abstract class RememberedSet {
    /** Shows the trace every such slot. The tenured space does not yet include that trace's copies. */
    abstract void visit(Trace trace, BumpSpace tenured, LargeObjectSpace large);

    /** No object is young now. Those from {@code firstNew} on have just come to the tenured space. */
    abstract void restart(BumpSpace tenured, int firstNew);
}
