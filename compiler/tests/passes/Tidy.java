// The tidying of control flow.
class Tidy {
    static int sameValue(int x, int y) { int z; if (x < 0) { z = y; } else { z = y; } return z; }
    /*> tidy changes sameValue
      b0:
          v0 = argument 0
          v1 = argument 1
    -     if v0 < 0 then b1 else b2
    - b1:
    -     jump b3(v1)
    - b2:
    -     jump b3(v1)
    - b3(v2):
    -     return v2
    +     return v1
    */

    // The second test is of a constant on each path, so each jumps straight to its outcome.
    static int threads(int x, int[] a) { boolean small = x < 9; if (small) { return a[0]; } return a[1]; }
    /*> tidy changes threads
      b0:
          v0 = argument 0
          v1 = argument 1
          if v0 < 9 then b1 else b2
      b1:
    -     jump b3(1)
    - b2:
    -     jump b3(0)
    - b3(v2):
    -     if v2 == 0 then b5 else b4
    - b4:
          v3 = load word element, v1, 0 !
          return v3
    - b5:
    + b2:
          v4 = load word element, v1, 1 !
          return v4
    */

    // The parameter has two values and a use, so it stays.
    static int twoValues(int x) { return (x < 0 ? 1 : 2) * x; }
    /*> tidy gives twoValues
      b0:
          v0 = argument 0
          if v0 < 0 then b1 else b2
      b1:
          jump b3(1)
      b2:
          jump b3(2)
      b3(v1):
          v2 = Mul v1, v0
          return v2
    */

    static int cannotThrow(int x) { try { return x / 2; } catch (ArithmeticException e) { return 0; } }
    /*> tidy changes cannotThrow after tidy simplify
      b0:
          v0 = argument 0
    -     jump b6
    - b1:
    -     v1 = catch
    -     v2 = instance_of ArithmeticException, v1
    -     if v2 == 0 then b4 else b3
    - b3:
    -     return 0
    - b4:
    -     throw v1
    - b6 catch b1:
          v3 = Div v0, 2
          return v3
    */

    // The first load is outside the `try`, so the two blocks are not joined.
    static int otherHandler(int[] a) { int x = a[0]; try { return a[x]; } catch (Throwable e) { return x; } }
    /*> tidy gives otherHandler
      b0:
          v0 = argument 0
          v1 = load word element, v0, 0 !
          jump b6
      b1:
          v2 = catch
          v5 = instance_of Throwable, v2
          if v5 == 0 then b4 else b3
      b3:
          forget registers
          return v1
      b4:
          throw v2
      b6 catch b1:
          v8 = load word element, v0, v1 !
          return v8
    */
}
