// Register allocation, and the tidying of its spills.
class Registers {
    // A loop keeps it from being inlined.
    static int call(int x) { do { x = x * x + 3 ^ x >> 2 ^ x >> 5 ^ x >> 7; } while (x > 9); return x; }

    static int leaf(int x, int y) { return y - x; }
    /*> allocate gives leaf
      b0:
          sub d3, d4, d3
          ret
    */

    // The caller saves everything.
    static int acrossCall(int x, int[] a) { return a[call(x)] + x; }
    /*> allocate gives acrossCall
      b0:
          spill d3, slot 0
          spill p2, slot 1
          call Registers.call !
          reload p2, slot 1
          lw d5, p2[d3*4 + 8] !
          reload d3, slot 0
          add d3, d5, d3
          ret
    */

    // The spill moves to the only side that needs it.
    static int earlyReturn(int x, int y) { if (x < 0) { return y; } return call(x) + y; }
    /*> slots changes earlyReturn
      b0:
    -     spill d4, slot 0
          blt d3, d0, b1 else b2
      b1:
    -     reload d3, slot 0
    +     addi d3, d4, 0
          ret
      b2:
    +     spill d4, slot 0
          call Registers.call !
          reload d4, slot 0
          add d3, d3, d4
          ret
    */

    // It is needed on both sides.
    static int bothSides(int x, int y) { if (x < 0) { return call(1) - y; } return call(x) + y; }
    /*> slots keeps bothSides
      b0:
          spill d4, slot 0
          blt d3, d0, b1 else b2
      b1:
          movi d3, 1
          call Registers.call !
          reload d4, slot 0
          sub d3, d3, d4
          ret
      b2:
          call Registers.call !
          reload d4, slot 0
          add d3, d3, d4
          ret
    */
}
