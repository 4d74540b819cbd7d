// Local rearrangements.
class Peephole {
    static int unknown(int x) { return x; }

    static int range(int i, int[] a) {
        int n = a.length; if (i < 0 || i >= n) { return unknown(0); } return 1;
    }
    /*> fuse-range-checks tidy changes range after tidy simplify tidy
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = load length, v1 !
    -     if v0 < 0 then b2 else b1
    - b1:
    -     if v0 < v2 then b5 else b4
    - b2:
    -     jump b3
    +     if v0 <u v2 then b4 else b3
      b3:
          v3 = call Peephole.unknown, 0 !
          return v3
      b4:
    -     jump b3
    - b5:
          return 1
    */

    // An unsigned test would let a negative limit pass.
    static int anyLimit(int i, int n) { if (i < 0 || i >= n) { return unknown(0); } return 1; }
    /*> fuse-range-checks keeps anyLimit after tidy simplify tidy
      b0:
          v0 = argument 0
          v1 = argument 1
          if v0 < 0 then b2 else b1
      b1:
          if v0 < v1 then b5 else b4
      b2:
          jump b3
      b3:
          v2 = call Peephole.unknown, 0 !
          return v2
      b4:
          jump b3
      b5:
          return 1
    */

    // A negative index must not reach the load, which may throw.
    static int lateLength(int i, int[] a) { if (i < 0 || i >= a.length) { return unknown(0); } return 1; }
    /*> fuse-range-checks keeps lateLength after tidy simplify tidy
      b0:
          v0 = argument 0
          v1 = argument 1
          if v0 < 0 then b2 else b1
      b1:
          v2 = load length, v1 !
          if v0 < v2 then b5 else b4
      b2:
          jump b3
      b3:
          v3 = call Peephole.unknown, 0 !
          return v3
      b4:
          jump b3
      b5:
          return 1
    */

    static int increment(int[] a, int i) { a[i++] = 0; return i; }
    /*> delay-increments changes increment
      b0:
          v0 = argument 0
          v1 = argument 1
    +     store word element, v0, v1, 0 !
          v2 = Add v1, 1
    -     store word element, v0, v1, 0 !
          return v2
    */

    static int beforeCall(int i) { unknown(i++); return i; }
    /*> delay-increments keeps beforeCall
      b0:
          v0 = argument 0
          v1 = Add v0, 1
          v2 = call Peephole.unknown, v0 !
          return v1
    */
}
