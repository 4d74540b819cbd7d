// What is known of references: whether they are null, and their classes.
class Facts {
    static class Shape { int size; int area() { return 0; } int corners() { return 4; } }
    static class Square extends Shape { @Override int area() { return 1; } }
    static class Unused extends Shape { @Override int corners() { return 0; } }

    static Shape[][] instances() { return new Shape[][] {{new Shape()}, new Square[] {new Square()}}; }

    static Square testedCast(Object x) { return x instanceof Square ? (Square) x : null; }
    /*> simplify changes testedCast after tidy
      b0:
          v0 = argument 0
          v1 = instance_of Square, v0
          if v1 == 0 then b2 else b1
      b1:
    -     check_cast Square, v0 !
          return v0
      b2:
          return null
    */

    static Square failedTest(Object x) { return x instanceof Square ? null : (Square) x; }
    /*> simplify keeps failedTest after tidy
      b0:
          v0 = argument 0
          v1 = instance_of Square, v0
          if v1 == 0 then b2 else b1
      b1:
          return null
      b2:
          check_cast Square, v0 !
          return v0
    */

    static boolean neverMade(Shape x) { return x instanceof Unused; }
    /*> simplify changes neverMade
      b0:
          v0 = argument 0
    -     v1 = instance_of Unused, v0
    -     return v1
    +     return 0
    */

    // It may be null.
    static boolean declared(Shape x) { return x instanceof Shape; }
    /*> simplify keeps declared
      b0:
          v0 = argument 0
          v1 = instance_of Shape, v0
          return v1
    */

    static int accessed(Shape x) { x.size = 1; return x == null ? 1 : 2; }
    /*> simplify tidy changes accessed after tidy
      b0:
          v0 = argument 0
          store Shape.size, v0, 1 !
    -     if v0 == null then b1 else b2
    - b1:
    -     return 1
    - b2:
          return 2
    */

    static int oneTarget(Shape x) { return x.corners(); }
    /*> simplify changes oneTarget
      b0:
          v0 = argument 0
    -     v1 = call_virtual Shape.corners, v0 !
    +     check_null v0 !
    +     v1 = call Shape.corners, v0 !
          return v1
    */

    static int twoTargets(Shape x) { return x.area(); }
    /*> simplify keeps twoTargets
      b0:
          v0 = argument 0
          v1 = call_virtual Shape.area, v0 !
          return v1
    */

    static void leafArray(Square[] a, Square x) { a[0] = x; }
    /*> simplify changes leafArray
      b0:
          v0 = argument 0
          v1 = argument 1
    -     check_store v0, 0, v1 !
          store reference element, v0, 0, v1 !
          return
    */

    // It may be a Square[], so the check stays, with a guess at the array's class.
    static void covariantArray(Shape[] a, Shape x) { a[0] = x; }
    /*> simplify changes covariantArray
      b0:
          v0 = argument 0
          v1 = argument 1
    -     check_store v0, 0, v1 !
    +     check_store Shape[], v0, 0, v1 !
          store reference element, v0, 0, v1 !
          return
    */
}
