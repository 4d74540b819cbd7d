// What the stack tables say at each site.
// options: stack-tables
class LivePointers {
    // A loop keeps it from being inlined.
    static int call(int x) { do { x = x * x + 3 ^ x >> 2 ^ x >> 5 ^ x >> 7; } while (x > 9); return x; }

    // `b` is dead at the second call, though its slot still holds it.
    static int dies(int[] a, int[] b) { return a[call(b[call(1)])]; }
    /*> emit gives dies
          push p3                          ; frame pushing + 0
          push p2
          movi d3, 1                       ; frame 2 + 0
          call LivePointers.call           ; live [p1[d1 - 1], p1[d1 - 2]]
          lp p3, p1[d1 - 2]
          lw d3, p3[d3*4 + 8]
          call LivePointers.call           ; live [p1[d1 - 1]]
          lp p2, p1[d1 - 1]
          lw d3, p2[d3*4 + 8]
          addi d1, d1, -2
          ret                              ; frame 0 + 0
    */

    // At an `alloc`, registers are live too, but not `unused`.
    static Object[] allocates(Object unused, Object kept) { return new Object[] {kept}; }
    /*> emit gives allocates
          alloc p2, 1, 8                   ; frame 0 + 0 ; live [p3]
          sp p3, p2[0] @1
          ret
    */
}
