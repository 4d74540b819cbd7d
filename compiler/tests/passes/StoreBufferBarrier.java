// The barrier that appends to the sequential store buffer.
// options: ssb
class StoreBufferBarrier {
    static class Node { Node next; int size; String name; }

    static void field(Node a, Node b) { a.next = b; }
    /*> barriers changes field
      b0:
          sp p3, p2[0] @1 !
    +     addr d14, p2 @2
    +     srli d15, d14, 28 @2
    +     bgeui d15, 11, . + 44 @2
    +     addr d15, p3 @2
    +     srli d15, d15, 28 @2
    +     bltui d15, 11, . + 32 @2
    +     addi d14, d14, 8 @2
    +     movi d15, 4 @2
    +     faa.raw d15, d15, [d0 - 8] @2
    +     sw.raw d14, [d15] @2
    +     slli d15, d15, 2 @2
    +     bgei d15, 0, . + 8 @2
    +     sys flush @2
          ret
    */

    static void element(Node[] a, int i, Node b) { a[i] = b; }
    /*> barriers changes element
      b0:
          lw d4, p2[0] !
          beq d4, d0, b6 else b1
      b1:
          beq p3, p0, b5 else b2
      b2:
          lhu d8, p3[2]
          beq d4, d8, b3 else b4
      b3:
          j b7
      b4:
          spill d3, slot 0
          spill p2, slot 1
          spill p3, slot 2
          call Types.checkStore !
          reload d3, slot 0
          reload p2, slot 1
          reload p3, slot 2
          j b7
      b5:
          j b7
      b6:
          j b7
      b7:
          sp p3, p2[d3] @1 !
    +     addr d14, p2 @2
    +     srli d15, d14, 28 @2
    +     bgeui d15, 11, . + 52 @2
    +     addr d15, p3 @2
    +     srli d15, d15, 28 @2
    +     bltui d15, 11, . + 40 @2
    +     slli d15, d3, 2 @2
    +     add d14, d14, d15 @2
    +     addi d14, d14, 8 @2
    +     movi d15, 4 @2
    +     faa.raw d15, d15, [d0 - 8] @2
    +     sw.raw d14, [d15] @2
    +     slli d15, d15, 2 @2
    +     bgei d15, 0, . + 8 @2
    +     sys flush @2
          ret
    */

    static void harmless(Node a) { a.next = null; a.size = 1; }
    /*> barriers keeps harmless
      b0:
          sp p0, p2[0] @1 !
          movi d3, 1
          sw d3, p2[8]
          ret
    */
}
