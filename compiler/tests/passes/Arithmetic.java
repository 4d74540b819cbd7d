// Constant folding and algebra.
class Arithmetic {
    static int folds() { int x = 6; return x * 7 << 33; }
    /*> simplify changes folds
      b0:
    -     v0 = Mul 6, 7
    -     v1 = Sll v0, 33
    -     return v1
    +     return 84
    */

    static int identities(int x) { int zero = 0; return (x + zero) * 1 | x ^ x; }
    /*> simplify changes identities
      b0:
          v0 = argument 0
    -     v1 = Add v0, 0
    -     v2 = Mul v1, 1
    -     v3 = Xor v0, v0
    -     v4 = Or v2, v3
    -     return v4
    +     return v0
    */

    static int reassociates(int x) { return (3 + x - 10) * 8; }
    /*> simplify dead changes reassociates
      b0:
          v0 = argument 0
    -     v1 = Add 3, v0
    -     v2 = Sub v1, 10
    -     v3 = Mul v2, 8
    +     v2 = Add v0, -7
    +     v3 = Sll v2, 3
          return v3
    */

    static int dividesLength(int[] a) { return a.length / 4; }
    /*> simplify changes dividesLength
      b0:
          v0 = argument 0
          v1 = load length, v0 !
    -     v2 = Div v1, 4 !
    +     v2 = Srl v1, 2
          return v2
    */

    // A shift would round a negative number the other way. All that is learnt is that it cannot throw.
    static int dividesSigned(int x) { return x / 4; }
    /*> simplify changes dividesSigned
      b0:
          v0 = argument 0
    -     v1 = Div v0, 4 !
    +     v1 = Div v0, 4
          return v1
    */

    static int dividesByZero() { int zero = 0; return 1 / zero; }
    /*> simplify keeps dividesByZero
      b0:
          v0 = Div 1, 0 !
          return v0
    */

    // The sum is not `x` for -0.0, and the difference is not 0 for NaN.
    static double floats(double x) { return (x + 0.0) * (x - x); }
    /*> simplify keeps floats
      b0:
          v0 = argument 0
          v1 = FaddD v0, 0L
          v2 = FsubD v0, v0
          v3 = FmulD v1, v2
          return v3
    */

    static byte narrowsOnce(byte[] a) { int x = a[0]; return (byte) x; }
    /*> simplify changes narrowsOnce
      b0:
          v0 = argument 0
          v1 = load byte element, v0, 0 !
    -     v2 = Sextb v1
    -     return v2
    +     return v1
    */

    static char narrowsSigned(byte[] a) { return (char) a[0]; }
    /*> simplify keeps narrowsSigned
      b0:
          v0 = argument 0
          v1 = load byte element, v0, 0 !
          v2 = Zexth v1
          return v2
    */
}
