// A null check costs nothing where an access can make it.
class NullChecks {
    static final class Node {
        int size;
        int size() { return size; }
        int after(int[] log) { log[0] = 1; return size; }
    }

    static Node instance() { return new Node(); }

    static int getter(Node a) { return a.size(); }
    /*> merge-null-checks changes getter after clean inline tidy clean
      b0:
          v0 = argument 0
    -     check_null v0 !
    -     v1 = load Node.size, v0
    +     v1 = load Node.size, v0 !
          return v1
    */

    // The store must not happen if `a` is null.
    static int storeBetween(Node a, int[] log) { return a.after(log); }
    /*> merge-null-checks keeps storeBetween after clean inline tidy clean
      b0:
          v0 = argument 0
          v1 = argument 1
          check_null v0 !
          store word element, v1, 0, 1 !
          v2 = load Node.size, v0
          return v2
    */

    static int usedCast(Object x) { return ((Node) x).size; }
    /*> null-checks-before-casts changes usedCast
      b0:
          v0 = argument 0
    +     check_null v0 !
          check_cast Node, v0 !
          v1 = load Node.size, v0 !
          return v1
    */

    // Null passes a cast.
    static Node bareCast(Object x) { return (Node) x; }
    /*> null-checks-before-casts keeps bareCast
      b0:
          v0 = argument 0
          check_cast Node, v0 !
          return v0
    */
}
