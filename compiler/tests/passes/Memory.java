// Which loads and stores are redundant.
class Memory {
    static class Node { int size; int other; volatile int flag; final int id; Node(int id) { this.id = id; } }

    static void unknown() {}

    static int loadsTwice(Node a) { int first = a.size; a.other = 1; return first + a.size; }
    /*> simplify changes loadsTwice
      b0:
          v0 = argument 0
          v1 = load Node.size, v0 !
    -     store Node.other, v0, 1 !
    -     v2 = load Node.size, v0 !
    -     v3 = Add v1, v2
    +     store Node.other, v0, 1
    +     v3 = Add v1, v1
          return v3
    */

    static int forwards(Node a, int x) { a.size = x; a.size = x; return a.size; }
    /*> simplify changes forwards
      b0:
          v0 = argument 0
          v1 = argument 1
          store Node.size, v0, v1 !
    -     store Node.size, v0, v1 !
    -     v2 = load Node.size, v0 !
    -     return v2
    +     return v1
    */

    // The two may be one object, so the second load stays. It only cannot throw any more.
    static int mayAlias(Node a, Node b) { int first = a.size; b.size = 1; return first + a.size; }
    /*> simplify changes mayAlias
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = load Node.size, v0 !
          store Node.size, v1, 1 !
    -     v3 = load Node.size, v0 !
    +     v3 = load Node.size, v0
          v4 = Add v2, v3
          return v4
    */

    // Only the final field keeps its value across a call.
    static int acrossCall(Node a) { int first = a.id + a.size; unknown(); return first + a.id + a.size; }
    /*> simplify changes acrossCall
      b0:
          v0 = argument 0
          v1 = load Node.id, v0 !
    -     v2 = load Node.size, v0 !
    +     v2 = load Node.size, v0
          v3 = Add v1, v2
          call Memory.unknown !
    -     v4 = load Node.id, v0 !
    -     v5 = Add v3, v4
    -     v6 = load Node.size, v0 !
    +     v5 = Add v3, v1
    +     v6 = load Node.size, v0
          v7 = Add v5, v6
          return v7
    */

    // Another thread's writes may become visible at a volatile load, so every load stays.
    static int acrossVolatile(Node a) { return a.size + a.flag + a.flag + a.size; }
    /*> simplify changes acrossVolatile
      b0:
          v0 = argument 0
          v1 = load Node.size, v0 !
    -     v2 = load Node.flag, v0 !
    +     v2 = load Node.flag, v0
          v3 = Add v1, v2
    -     v4 = load Node.flag, v0 !
    +     v4 = load Node.flag, v0
          v5 = Add v3, v4
    -     v6 = load Node.size, v0 !
    +     v6 = load Node.size, v0
          v7 = Add v5, v6
          return v7
    */

    static int otherIndex(int[] a) { a[0] = 5; a[1] = 6; return a[0]; }
    /*> simplify changes otherIndex
      b0:
          v0 = argument 0
          store word element, v0, 0, 5 !
          store word element, v0, 1, 6 !
    -     v1 = load word element, v0, 0 !
    -     return v1
    +     return 5
    */

    static int anyIndex(int[] a, int i) { a[0] = 5; a[i] = 6; return a[0]; }
    /*> simplify keeps anyIndex
      b0:
          v0 = argument 0
          v1 = argument 1
          store word element, v0, 0, 5 !
          store word element, v0, v1, 6 !
          v2 = load word element, v0, 0 !
          return v2
    */

    // The store cuts the value short, so the load does not give `x`.
    static int narrowStore(byte[] a, int x) { a[0] = (byte) x; return a[0]; }
    /*> simplify changes narrowStore
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = Sextb v1
    -     store byte element, v0, 0, v2 !
    +     store byte element, v0, 0, v1 !
          v3 = load byte element, v0, 0 !
          return v3
    */
}
