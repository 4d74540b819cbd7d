// Which calls are inlined.
class Inline {
    interface Shape { int area(); }
    static class Square implements Shape { public int area() { return 4; } }
    static class Circle implements Shape { public int area() { return 3; } }

    static Shape[] instances() { return new Shape[] {new Square(), new Circle()}; }

    private static int twice(int x) { return x + x; }
    private static int fails(int x) { throw new IllegalStateException(); }
    private static int count(int x) {
        int n = 0; do { x = x * x + 3 ^ x >> 2 ^ n; n += x & 7; } while (x > 9); return n;
    }
    static int large(int x) {
        int y = (((((x * x + 1) * x + 2) * x + 3) * x + 4) * x + 5) / (x * x * x * x * x * x * x * x + 6);
        return (((((((y * y + 1) * y + 2) * y + 3) * y + 4) * y + 5) * y + 6) * y + 7) * y + 8;
    }

    static int tiny(int x) { return twice(x) + 1; }
    /*> inline-tiny tidy changes tiny
      b0:
          v0 = argument 0
    -     v1 = call Inline.twice, v0 !
    -     v2 = Add v1, 1
    +     v3 = Add v0, v0
    +     v2 = Add v3, 1
          return v2
    */

    // A call is little beside a loop.
    static int withLoop(int x) { return count(x); }
    /*> inline keeps withLoop
      b0:
          v0 = argument 0
          v1 = call Inline.count, v0 !
          return v1
    */

    static int largeOnce(int x) { return large(x); }
    /*> inline keeps largeOnce
      b0:
          v0 = argument 0
          v1 = call Inline.large, v0 !
          return v1
    */

    static int largeInLoop(int x) { do { x = large(x); } while (x < 9); return x; }
    /*> inline tidy changes largeInLoop after tidy
      b0:
          v0 = argument 0
          jump b1(v0)
      b1(v1):
    -     v2 = call Inline.large, v1 !
    -     if v2 < 9 then b3 else b2
    +     v3 = Mul v1, v1
    +     v4 = Add v3, 1
    +     v5 = Mul v4, v1
    +     v6 = Add v5, 2
    +     v7 = Mul v6, v1
    +     v8 = Add v7, 3
    +     v9 = Mul v8, v1
    +     v10 = Add v9, 4
    +     v11 = Mul v10, v1
    +     v12 = Add v11, 5
    +     v13 = Mul v3, v1
    +     v14 = Mul v13, v1
    +     v15 = Mul v14, v1
    +     v16 = Mul v15, v1
    +     v17 = Mul v16, v1
    +     v18 = Mul v17, v1
    +     v19 = Add v18, 6
    +     v20 = Div v12, v19 !
    +     v21 = Mul v20, v20
    +     v22 = Add v21, 1
    +     v23 = Mul v22, v20
    +     v24 = Add v23, 2
    +     v25 = Mul v24, v20
    +     v26 = Add v25, 3
    +     v27 = Mul v26, v20
    +     v28 = Add v27, 4
    +     v29 = Mul v28, v20
    +     v30 = Add v29, 5
    +     v31 = Mul v30, v20
    +     v32 = Add v31, 6
    +     v33 = Mul v32, v20
    +     v34 = Add v33, 7
    +     v35 = Mul v34, v20
    +     v36 = Add v35, 8
    +     if v36 < 9 then b3 else b2
      b2:
    -     return v2
    +     return v36
      b3:
    -     jump b1(v2)
    +     jump b1(v36)
    */

    // It is not inlined, but what follows it goes.
    static int neverReturns(int x) { return fails(x) + 1; }
    /*> inline tidy changes neverReturns
      b0:
          v0 = argument 0
          v1 = call Inline.fails, v0 !
    -     v2 = Add v1, 1
    -     return v2
    +     unreachable
    */

    static int fewTargets(Shape shape, int x) { do { x += shape.area(); } while (x < 9); return x; }
    /*> inline tidy changes fewTargets after tidy clean
      b0:
          v0 = argument 0
          v1 = argument 1
          jump b1(v1)
      b1(v2):
    -     v3 = call_virtual Shape.area, v0 !
    -     v4 = Add v2, v3
    -     if v4 < 9 then b3 else b2
    +     v5 = load tag, v0 !
    +     if v5 < 18 then b5 else b6
      b2:
          return v4
      b3:
          jump b1(v4)
    + b4(v6):
    +     v4 = Add v2, v6
    +     if v4 < 9 then b3 else b2
    + b5:
    +     assume Square, v0
    +     jump b4(4)
    + b6:
    +     assume Circle, v0
    +     jump b4(3)
    */
}
