// For a debugger, every variable is in the frame and is read at each use.
// options: -O0
class Unoptimised {
    static int sum(int x) { int y = x + 0; return y + y; }
    /*> emit gives sum
          addi d2, d2, 8                   ; frame 0 + 0
          sw d3, p1[d2 - 4]                ; frame 0 + 8
          lw d3, p1[d2 - 4]
          mov d5, d3
          sw d5, p1[d2 - 8]
          lw d8, p1[d2 - 8]
          lw d3, p1[d2 - 8]
          add d3, d8, d3
          addi d2, d2, -8
          ret                              ; frame 0 + 0
    */
}
