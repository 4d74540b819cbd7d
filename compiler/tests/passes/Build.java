// From bytecode to SSA form.
class Build {
    static int loop(int n) { int sum = 0; for (int i = 0; i < n; i++) { sum += i; } return sum; }
    /*> gives loop
      b0:
          v0 = argument 0
          if 0 < v0 then b1 else b2
      b1:
          jump b4(0, 0)
      b2:
          jump b3(0)
      b3(v1):
          return v1
      b4(v2, v3):
          v4 = Add v2, v3
          v5 = Add v3, 1
          if v5 < v0 then b6 else b5
      b5:
          jump b3(v4)
      b6:
          jump b4(v4, v5)
    */

    // The handler gets the value that `x` has where the division throws.
    static int handler(int x, int y) {
        try { x = 1; return x / y; } catch (ArithmeticException e) { return x; }
    }
    /*> gives handler
      b0:
          v0 = argument 0
          v1 = argument 1
          jump b6
      b1:
          v2 = catch
          jump b2(1, v2)
      b2(v3, v4):
          v5 = instance_of ArithmeticException, v4
          if v5 == 0 then b4 else b3
      b3:
          jump b5(v3, v4)
      b4:
          throw v4
      b5(v6, v7):
          return v6
      b6 catch b1:
          v8 = Div 1, v1 !
          return v8
    */

    static int denseSwitch(int x) {
        switch (x) { case 1: case 3: return 7; case 2: case 4: return 8; default: return 9; }
    }
    /*> gives denseSwitch after tidy
      b0:
          v0 = argument 0
          v1 = Add v0, 0
          table v1 [b3, b1, b2, b1, b2] else b3
      b1:
          return 7
      b2:
          return 8
      b3:
          return 9
    */
}
