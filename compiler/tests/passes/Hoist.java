// Motion of loop invariants.
class Hoist {
    static class Node { int size; Node next; }

    static void unknown() {}

    static void product(int[] a, int x, int y) { int i = 0; do { a[i] = x * y; } while (++i < 9); }
    /*> hoist changes product after tidy clean
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = argument 2
    +     v4 = Mul v1, v2
          jump b1(0)
      b1(v3):
    -     v4 = Mul v1, v2
          store word element, v0, v3, v4 !
          v5 = Add v3, 1
          if v5 < 9 then b3 else b2
      b2:
          return
      b3:
          jump b1(v5)
    */

    // The load may throw, but is the first thing that the loop does.
    static int firstLoad(Node a) { int sum = 0; do { sum += a.size; } while (sum < 9); return sum; }
    /*> hoist changes firstLoad after tidy clean
      b0:
          v0 = argument 0
    +     v2 = load Node.size, v0 !
          jump b1(0)
      b1(v1):
    -     v2 = load Node.size, v0 !
          v3 = Add v1, v2
          if v3 < 9 then b3 else b2
      b2:
          return v3
      b3:
          jump b1(v3)
    */

    // The store must be seen even if the division throws.
    static void lateDivision(int[] a, int x, int y) { int i = 0; do { a[i] = 0; i += x / y; } while (i < 9); }
    /*> hoist keeps lateDivision after tidy clean
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = argument 2
          jump b1(0)
      b1(v3):
          store word element, v0, v3, 0 !
          v4 = Div v1, v2 !
          v5 = Add v3, v4
          if v5 < 9 then b3 else b2
      b2:
          return
      b3:
          jump b1(v5)
    */

    static void written(Node a, Node b) { int x; do { x = a.size; b.size = x + 1; } while (x < 9); }
    /*> hoist keeps written after tidy clean
      b0:
          v0 = argument 0
          v1 = argument 1
          jump b1
      b1:
          v2 = load Node.size, v0 !
          v3 = Add v2, 1
          store Node.size, v1, v3 !
          if v2 < 9 then b3 else b2
      b2:
          return
      b3:
          jump b1
    */

    // No register survives the call, so there is nothing to gain.
    static void calls(int x, int y) { int i = 0; do { i += x * y; unknown(); } while (i < 9); }
    /*> hoist keeps calls after tidy clean
      b0:
          v0 = argument 0
          v1 = argument 1
          jump b1(0)
      b1(v2):
          v3 = Mul v0, v1
          v4 = Add v2, v3
          call Hoist.unknown !
          if v4 < 9 then b3 else b2
      b2:
          return
      b3:
          jump b1(v4)
    */
}
