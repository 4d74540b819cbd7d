// Checks and tests become loads, branches and calls of the runtime.
class Expand {
    interface Marked {}
    static class Base {}
    static class Left extends Base implements Marked { int a; }
    static class Middle extends Left {}
    static class Right extends Base {}
    static class Lone {}
    static class Far extends Lone implements Marked {}
    static class Lazy { static int value = (int) System.nanoTime(); }

    static Object[] instances() {
        return new Object[] {new Base(), new Left(), new Middle(), new Right(), new Lone(), new Far()};
    }

    // A class and its subclasses are one range of tags.
    static Left cast(Object x) { return (Left) x; }
    /*> expand tidy changes cast
      b0:
          v0 = argument 0
    -     check_cast Left, v0 !
    +     if v0 == null then b2 else b1
    + b1:
    +     v1 = load tag, v0 !
    +     v2 = Add v1, -19
    +     v3 = Sltu v2, 2
    +     if v3 == 0 then b4 else b3
    + b2:
    +     return v0
    + b3:
          return v0
    + b4:
    +     call Faults.badCast, v0, 1245184 !
    +     unreachable
    */

    // These classes are no range, so a table tells.
    static boolean member(Object x) { return x instanceof Marked; }
    /*> expand tidy changes member
      b0:
          v0 = argument 0
    -     v1 = instance_of Marked, v0
    -     return v1
    +     if v0 == null then b2 else b1
    + b1:
    +     v2 = load tag, v0 !
    +     v3 = load member, members(Marked), v2
    +     return v3
    + b2:
    +     return 0
    */

    // Only the runtime can compare array types that have subtypes.
    static boolean array(Object x) { return x instanceof Object[]; }
    /*> expand changes array
      b0:
          v0 = argument 0
    -     v1 = instance_of Object[], v0
    -     return v1
    +     v2 = call Types.isInstance, v0, 0 !
    +     return v2
    */

    static void store(Object[] a, Object x) { a[0] = x; }
    /*> expand gives store
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = load class word, v0 !
          if v2 == 0 then b3 else b2
      b1:
          store reference element, v0, 0, v1 !
          return
      b2:
          if v1 == null then b5 else b4
      b3:
          jump b1
      b4:
          v3 = load tag, v1 !
          if v2 == v3 then b7 else b6
      b5:
          jump b1
      b6:
          call Types.checkStore, v0, 0, v1 !
          jump b1
      b7:
          jump b1
    */

    static long[] length(int n) { return new long[n]; }
    /*> expand changes length
      b0:
          v0 = argument 0
    +     if v0 <u 134217728 then b1 else b2
    + b1:
          v1 = new_array long[], v0 !
          return v1
    + b2:
    +     call Faults.badLength, v0 !
    +     unreachable
    */

    static int firstUse() { return Lazy.value; }
    /*> expand changes firstUse
      b0:
    -     initialize Lazy !
    +     v1 = load Lazy.<ready>
    +     if v1 == 0 then b3 else b2
    + b1:
          v0 = load Lazy.value
          return v0
    + b2:
    +     jump b1
    + b3:
    +     call Lazy.<ensure> !
    +     jump b1
    */

    // The machine's faults are the null and index checks.
    static int access(Left x, int[] a) { return a[x.a]; }
    /*> expand keeps access
      b0:
          v0 = argument 0
          v1 = argument 1
          v2 = load Left.a, v0 !
          v3 = load word element, v1, v2 !
          return v3
    */
}
