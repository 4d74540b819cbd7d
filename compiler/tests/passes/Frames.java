// Frames, the layout of blocks, and the frame table. `frame 1 + 4` is one pointer and four bytes.
class Frames {
    // A loop keeps it from being inlined.
    static int call(int x) { do { x = x * x + 3 ^ x >> 2 ^ x >> 5 ^ x >> 7; } while (x > 9); return x; }

    static int leaf(int x) { return x + 1; }
    /*> emit gives leaf
          addi d3, d3, 1                   ; frame 0 + 0
          ret
    */

    // The push that makes the frame is the spill too.
    static int pointerAndData(int x, int[] a) { return a[call(x)] + x; }
    /*> emit gives pointerAndData
          addi d2, d2, 4                   ; frame 0 + 0
          push p2                          ; frame pushing + 4
          sw d3, p1[d2 - 4]                ; frame 1 + 4
          call Frames.call
          lp p2, p1[d1 - 1]
          lw d5, p2[d3*4 + 8]
          lw d3, p1[d2 - 4]
          add d3, d5, d3
          addi d1, d1, -1
          addi d2, d2, -4                  ; frame 0 + 4
          ret                              ; frame 0 + 0
    */

    // The early return makes no frame.
    static int earlyReturn(int x, int y) { if (x < 0) { return y; } return call(x) + y; }
    /*> emit gives earlyReturn
          bge d3, d0, b2                   ; frame 0 + 0
          mov d3, d4
          ret
      b2:
          addi d2, d2, 4
          sw d4, p1[d2 - 4]                ; frame 0 + 4
          call Frames.call
          lw d4, p1[d2 - 4]
          add d3, d3, d4
          addi d2, d2, -4
          ret                              ; frame 0 + 0
    */

    // With a handler the frame is made at once, so that a full stack cannot bypass the handler.
    static int caught(int x, int y) {
        if (x < 0) { return 0; } try { return call(x); } catch (Throwable e) { return y; }
    }
    /*> emit gives caught
          addi d2, d2, 4                   ; frame 0 + 0
          bge d3, d0, b2                   ; frame 0 + 4
          movi d3, 0
          addi d2, d2, -4
          ret                              ; frame 0 + 0
      b2:
          sw d4, p1[d2 - 4]                ; frame 0 + 4, handler at 9
          call Frames.call  ; throws to b5
          addi d2, d2, -4
          ret                              ; frame 0 + 0
      b5:
          mov p2, p13                      ; frame 0 + 4
          mov p12, p0
          mov p11, p0
          mov p10, p0
          mov p9, p0
          mov p8, p0
          mov p7, p0
          mov p6, p0
          mov p5, p0
          mov p4, p0
          mov p3, p0
          mov p2, p0
          lw d3, p1[d2 - 4]
          addi d2, d2, -4
          ret                              ; frame 0 + 0
    */
}
