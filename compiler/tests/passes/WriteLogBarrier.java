// The replicating collector's barrier, which comes before a store.
// options: write-log
class WriteLogBarrier {
    static class Node { Node next; int size; String name; }

    // The pointer that null overwrites is logged too.
    static void reference(Node a) { a.next = null; }
    /*> barriers changes reference
      b0:
    -     sp p0, p2[0] @1 !
    +     lw.raw d14, [d0 - 12]
    +     beq d14, d0, . + 56 @2
    +     lw.raw d15, [d14] @2
    +     bne d15, d14, . + 12 @2
    +     sys flush @2
    +     lw.raw d15, [d14] @2
    +     addi d15, d15, 16 @2
    +     sw.raw d15, [d14] @2
    +     addr d14, p2 @2
    +     sw.raw d14, [d15 - 16] @2
    +     addi d14, d14, 8 @2
    +     sw.raw d14, [d15 - 12] @2
    +     sw.raw d0, [d15 - 8] @2
    +     lw.raw d14, [d14] @2
    +     sw.raw d14, [d15 - 4] @2
    +     sp p0, p2[0] @3 !
          ret
    */

    static void data(char[] a, int i) { a[i] = 0; }
    /*> barriers changes data
      b0:
    -     sh d0, p2[d3*2 + 8] !
    +     lw.raw d14, [d0 - 12]
    +     beq d14, d0, . + 56 @2
    +     lw.raw d15, [d14] @2
    +     bne d15, d14, . + 12 @2
    +     sys flush @2
    +     lw.raw d15, [d14] @2
    +     addi d15, d15, 16 @2
    +     sw.raw d15, [d14] @2
    +     addr d14, p2 @2
    +     sw.raw d14, [d15 - 16] @2
    +     slli d14, d3, 1 @2
    +     addi d14, d14, 8 @2
    +     sw.raw d14, [d15 - 12] @2
    +     movi d14, 2 @2
    +     sw.raw d14, [d15 - 8] @2
    +     sh d0, p2[d3*2 + 8] @2 !
          ret
    */

    // No other core can know of the object yet. Its stores only hold interrupts off.
    static Node filled(Node next) { Node a = new Node(); a.next = next; return a; }
    /*> barriers changes filled
      b0:
          mov p7, p2
          alloc p2, 2, 12 !
    -     movi d4, 17
    -     sh d4, p2[2]
    -     sp p7, p2[0] @1
    +     movi d4, 17 @2
    +     sh d4, p2[2] @2
    +     sp p7, p2[0] @3
          ret
    */

    static int loads(Node a) { return a.next.size; }
    /*> barriers keeps loads
      b0:
          lp p2, p2[0] !
          lw d3, p2[8] !
          ret
    */
}
