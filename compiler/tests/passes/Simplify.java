// Value numbering, and the folding of tests.
class Simplify {
    static int repeats(int x, int y) { return (x + y) * (x + y); }
    /*> simplify changes repeats
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = Add v0, v1
    -     v3 = Add v0, v1
    -     v4 = Mul v2, v3
    +     v4 = Mul v2, v2
          return v4
    */

    // Neither sum comes before the other on every path.
    static int siblings(int x, int y) { if (x < y) { return x + y; } return x + y; }
    /*> simplify keeps siblings after tidy
      b0:
          v0 = argument 0
          v1 = argument 1
          if v0 < v1 then b1 else b2
      b1:
          v2 = Add v0, v1
          return v2
      b2:
          v3 = Add v0, v1
          return v3
    */

    static int knownTest(int x, int y) { if (x < y) { if (x < y) { return 1; } return 2; } return 3; }
    /*> simplify tidy changes knownTest after tidy
      b0:
          v0 = argument 0
          v1 = argument 1
          if v0 < v1 then b1 else b2
      b1:
    -     if v0 < v1 then b3 else b4
    +     return 1
      b2:
          return 3
    - b3:
    -     return 1
    - b4:
    -     return 2
    */

    static int longs(long x, long y) { return x < y ? 1 : 2; }
    /*> simplify dead changes longs after tidy
      b0:
          v0 = argument 0
          v1 = argument 1
    -     v2 = CmpL v0, v1
    -     if v2 < 0 then b1 else b2
    +     if v0 < v1 then b1 else b2
      b1:
          return 1
      b2:
          return 2
    */

    // For NaN this is not the same as `x >= y`.
    static int notLess(double x, double y) { return !(x < y) ? 1 : 2; }
    /*> simplify dead changes notLess after tidy
      b0:
          v0 = argument 0
          v1 = argument 1
    -     v2 = compare_floats NaN gives 1, v0, v1
    -     if v2 < 0 then b2 else b1
    +     v3 = FltD v0, v1
    +     if v3 == 0 then b1 else b2
      b1:
          return 1
      b2:
          return 2
    */

    // The program starts no thread, so only the lock's null check is left.
    static void locks(Object lock) { synchronized (lock) {} }
    /*> clean gives locks after tidy
      b0:
          v0 = argument 0
          check_null v0 !
          return
    */
}
