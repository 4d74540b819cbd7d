// Removal of what nothing observable depends on.
class Dead {
    static class Node { int size; Node next; static volatile int flag; static Node last; }

    static void unused(int x) { int y = x * 3 + 1; }
    /*> dead changes unused
      b0:
    -     v0 = argument 0
    -     v1 = Mul v0, 3
    -     v2 = Add v1, 1
          return
    */

    static void mayThrow(int x, int[] a) { int y = 1 / x + a[0]; }
    /*> dead changes mayThrow
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = Div 1, v0 !
          v3 = load word element, v1, 0 !
    -     v4 = Add v2, v3
          return
    */

    static void volatileLoad() { int x = Node.flag; }
    /*> dead keeps volatileLoad
      b0:
          v0 = load Node.flag
          return
    */

    static void unusedCounter(int n) { int count = 0; do { count++; } while (--n > 0); }
    /*> dead changes unusedCounter after tidy
      b0:
          v0 = argument 0
    -     jump b1(v0, 0)
    - b1(v1, v2):
    -     v3 = Add v2, 1
    +     jump b1(v0)
    + b1(v1):
          v4 = Add v1, -1
          if 0 < v4 then b3 else b2
      b2:
          return
      b3:
    -     jump b1(v4, v3)
    +     jump b1(v4)
    */

    static void onlyWritten(int x) { new Node().size = x; }
    /*> dead changes onlyWritten after inline tidy simplify
      b0:
    -     v0 = argument 0
    -     v1 = new Node !
    -     store Node.size, v1, v0
          return
    */

    static void escapes() { Node.last = new Node(); }
    /*> dead keeps escapes after inline tidy simplify
      b0:
          v0 = new Node !
          store Node.last, v0
          return
    */

    // A loop that builds a list only to fill the heap must fill it.
    static void fillsHeap() { Node list = null; for (;;) { Node n = new Node(); n.next = list; list = n; } }
    /*> dead keeps fillsHeap after inline tidy simplify tidy
      b0:
          forget
          jump b1(null)
      b1(v0):
          v1 = new Node !
          store Node.next, v1, v0
          jump b1(v1)
    */
}
