// The barrier that marks cards.
// options: card
class CardBarrier {
    static class Node { Node next; int size; String name; }

    static void reference(Node a, Node b) { a.next = b; }
    /*> barriers changes reference
      b0:
          sp p3, p2[0] @1 !
    +     addr d15, p2 @2
    +     srli d15, d15, 9 @2
    +     xori d15, d15, -1 @2
    +     sb.raw d0, [d15] @2
          ret
    */

    // None of these can point from an old object to a young one.
    static void harmless(Node a) { a.next = null; a.size = 1; a.name = "constant"; }
    /*> barriers keeps harmless
      b0:
          sp p0, p2[0] @1 !
          movi d3, 1
          sw d3, p2[8]
          const p6, "constant"
          sp p6, p2[1] @1
          ret
    */
}
