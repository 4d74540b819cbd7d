// An initialiser that cannot show when it ran runs at start-up, and uses of its class need no check.
class Eager {
    static class Counter { static int count; }

    static class Table {
        static final int[] SQUARES = new int[4];
        static final int LAST;
        static int mutable = 5;
        static { for (int i = 0; i < 4; i++) { SQUARES[i] = i * i; } LAST = SQUARES[3]; }
    }

    static int constants() { return Table.LAST + Table.SQUARES.length; }
    /*> simplify dead changes constants
      b0:
    -     initialize Table !
    -     v0 = load Table.LAST
    -     initialize Table !
    -     v1 = load Table.SQUARES
    -     v2 = load length, v1 !
    -     v3 = Add v0, v2
    -     return v3
    +     return 13
    */

    // The check goes, but a field that is not final must be read.
    static int variable() { return Table.mutable; }
    /*> simplify changes variable
      b0:
    -     initialize Table !
          v0 = load Table.mutable
          return v0
    */

    static class Writes { static final int X = Counter.count = 1; }
    static int writesElsewhere() { return Writes.X; }
    /*> simplify keeps writesElsewhere
      b0:
          initialize Writes !
          v0 = load Writes.X
          return v0
    */

    static class Reads { static final int X = Counter.count; }
    static int readsVariable() { return Reads.X; }
    /*> simplify keeps readsVariable
      b0:
          initialize Reads !
          v0 = load Reads.X
          return v0
    */

    static class Throws { static final int X = Table.SQUARES.length / "".length(); }
    static int throwing() { return Throws.X; }
    /*> simplify keeps throwing
      b0:
          initialize Throws !
          v0 = load Throws.X
          return v0
    */

    static class Slow { static final int X; static { int x = 0; while (x < 1_000_000) { x++; } X = x; } }
    static int slow() { return Slow.X; }
    /*> simplify keeps slow
      b0:
          initialize Slow !
          v0 = load Slow.X
          return v0
    */

    // The values depend on which class is used first.
    static class Hen { static final int X = Egg.X + 1; }
    static class Egg { static final int X = Hen.X + 1; }
    static int cycle() { return Hen.X; }
    /*> simplify keeps cycle
      b0:
          initialize Hen !
          v0 = load Hen.X
          return v0
    */
}
