// The selection of instructions.
class Lower {
    static class Node { Node next; volatile int flag; }

    static int immediate(int x) { return x + 100; }
    /*> lower gives immediate
      b0:
          enter =r0:d3
          Addi =r1, r0, 100
          return r1:d3
    */

    // The number fits no immediate.
    static int largeNumber(int x) { return x + 100_000; }
    /*> lower gives largeNumber
      b0:
          enter =r0:d3
          number 100000 =r2
          Add =r1, r0, r2
          return r1:d3
    */

    static long element(long[] a, int i) { return a[i]; }
    /*> lower gives element
      b0:
          enter =r0:p2, =r1:d3
          LdIndexed =r2, r0, r1, scale 8, 8 !
          return r2:w0
    */

    // The sum must not become a displacement: that would turn `a[-1 + 1]` into a fault.
    static int nextElement(int[] a, int i) { return a[i + 1]; }
    /*> lower gives nextElement
      b0:
          enter =r0:p2, =r1:d3
          Addi =r2, r1, 1
          LwIndexed =r3, r0, r2, scale 4, 8 !
          return r3:d3
    */

    // A store of a reference has the profile bits, and a volatile one releases.
    static void stores(Node a, Node b) { a.next = b; a.flag = 1; }
    /*> lower gives stores
      b0:
          enter =r0:p2, =r1:p3
          Sp r1, r0, @1 !
          number 1 =r2
          SwRelease r2, r0, d0, 8
          return
    */

    // What may throw inside a `try` ends its block.
    static int caught(int[] a) { try { return a[0] + 1; } catch (Throwable e) { return 0; } }
    /*> lower gives caught
      b0:
          enter =r0:p2
          jump
          to b1
      b1:
          LwIndexed =r1, r0, d0, scale 4, 8 !
          to b3, b2
      b2 cold:
          jump
          to b4
      b3:
          Addi =r2, r1, 1
          return r2:d3
      b4 cold:
          MovP =r3, p13
          forget
          number 0 =r4
          return r4:d3
    */
}
