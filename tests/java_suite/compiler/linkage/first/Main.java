import java.util.function.Supplier;

/** Uses classes that are then changed or removed, and prints what each use throws. */
public class Main {
    interface Use {
        void run() throws Throwable;
    }

    /** Twice, since a reference that has failed must fail again. */
    static void show(String name, Use use) {
        for (int round = 0; round < 2; round++) {
            try {
                use.run();
                System.out.println(name + ": works");
            } catch (Throwable thrown) {
                // A NullPointerException has no message, and `java` adds to that about a former nestmate.
                String text = thrown instanceof NullPointerException ? "null" : thrown.toString();
                int remark = text.indexOf(", (Type");
                System.out.println(name + ": " + (remark < 0 ? text : text.substring(0, remark)));
            }
        }
    }

    static Object something = "text", nothing = null, kept;

    static void say(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) {
        absent();
        loading();
        kinds();
        access();
        selection();
        receivers();
    }

    static void absent() {
        try {
            new Gone();
        } catch (NoClassDefFoundError error) {
            say(error + " from " + error.getCause());
        }
        show("literal", () -> say(Gone.class));
        show("array", () -> say(new Gone[1]));
        show("cast", () -> kept = (Gone) something);
        show("cast of null", () -> kept = (Gone) nothing);
        show("instanceof", () -> say(something instanceof Gone));
        show("instanceof of null", () -> say(nothing instanceof Gone));
        show("field", () -> Members.removed++);
        show("field's type", () -> say(Members.retyped));
        show("method", () -> Members.removed(1, new String[0]));
        show("constructor", () -> new Members(1L));
        show("method reference", () -> kept = (Runnable) Members::dropped);
    }

    static void loading() {
        show("no superclass", () -> new ExtendsGone());
        show("no interface", () -> new ImplementsGone());
        show("final superclass", () -> new ExtendsFinal());
        show("final method", () -> new OverridesFinal());
        show("sealed superclass", () -> new ExtendsSealed());
        show("sealed interface", () -> new ImplementsSealed());
        show("interface as superclass", () -> new ExtendsInterface());
        show("class as interface", () -> new ImplementsClass());
        show("hidden superclass", () -> new ExtendsHidden());
        show("hidden interface", () -> new ImplementsHidden());
        show("circle", () -> new CircleStale());
        show("circle's other class", () -> new Circle());
        show("array of a bad class", () -> say(new ExtendsFinal[0]));
        show("by name", () -> Class.forName("ExtendsGone"));
        show("by name, final", () -> Class.forName("ExtendsFinal"));
        show("by name, absent", () -> Class.forName("Gone"));
    }

    static void kinds() {
        show("now static field", () -> new Members().nowStatic++);
        show("now instance field", () -> Members.nowInstance++);
        show("now static method", () -> new Members().nowStatic());
        show("now instance method", () -> Members.nowInstance());
        show("now an interface", () -> ((NowInterface) nothing).run());
        show("now a class", () -> ((NowClass) nothing).run());
        show("static, now an interface", () -> NowInterface.make());
        show("static, now a class", () -> NowClass.make());
        show("new interface", () -> new NowInterface());
        show("new abstract", () -> new NowAbstract());
        show("constructor reference", () -> ((Supplier<Object>) NowAbstract::new).get());
    }

    static void access() {
        show("private field", () -> Members.nowPrivate++);
        show("private method", () -> Members.nowPrivate());
        show("private constructor", () -> new Members(""));
        show("private, null receiver", () -> ((Members) nothing).secret());
        show("private reference", () -> kept = (Runnable) Members::nowPrivate);
        show("final field", () -> new Members().nowFinal = 1);
        show("final static", () -> Members.nowConstant = 1);
        show("final field read", () -> say(new Members().nowFinal));
        show("package field", () -> far.Open.nowPackage++);
        show("package method", () -> far.Open.nowPackage());
        show("protected field", () -> new far.Open().nowProtected++);
        show("protected method", () -> new far.Open().nowProtected());
        show("protected, from below", () -> new Below().own());
        show("protected, of a sibling", () -> new Below().sibling());
        show("protected static, of a sibling", () -> new Below().siblingStatic());
        show("hidden class", () -> new far.Hidden());
        show("hidden literal", () -> say(far.Hidden.class));
        show("hidden array", () -> say(new far.Hidden[0]));
        show("hidden cast", () -> kept = (far.Hidden) something);
        show("hidden instanceof", () -> say(something instanceof far.Hidden));
        show("nestmate", () -> say(new Nest.Member().peek()));
        show("former nestmate", () -> say(new Nest.LeaverStale().peek()));
    }

    static void selection() {
        show("new interface method", () -> Grown.call(new Small()));
        show("new abstract method", () -> GrownBase.call(new SmallSub()));
        show("abstract again", () -> new Concrete().run());
        show("super is abstract", () -> new Concrete().viaSuper());
        show("two defaults", () -> new Both().pick());
        show("two defaults, by interface", () -> ((Left) new Both()).pick());
        show("two defaults, by super", () -> new BelowBoth().pick());
        show("a default and an abstract", () -> new Mixed().pick());
        show("not public", () -> ((Task) new Inherits()).work());
        show("private does not implement", () -> ((Task) new InheritsPrivate()).work());
        show("overrides by way of another", () -> far.Top.call(new Bottom()));
        show("no longer overrides", () -> far.Open.callNarrowed(new Below()));
    }

    static Shape shape;

    static void use(Shape given) {
        say(given instanceof Shape);
        given.draw(1, 2L, "three");
    }

    static void receivers() {
        show("implements", () -> use(new Square()));
        show("no longer implements", () -> use(new Former()));
        show("null receiver", () -> use(null));
        show("through a field", () -> {
            shape = new Former();
            shape.draw(0, 0, null);
        });
        show("through an array", () -> {
            Shape[] shapes = new Former[] {new Former()};
            shapes[0].draw(0, 0, null);
        });
        show("the library calls", () -> java.util.Optional.empty().orElseGet(new Former()));
    }
}

class ExtendsGone extends Gone {}

class ImplementsGone implements GoneInterface {}

class ExtendsFinal extends NowFinal {}

class OverridesFinal extends Members {
    void nowFinal() {}
}

class ExtendsSealed extends NowSealed {}

class ImplementsSealed implements NowSealedInterface {}

class ExtendsInterface extends NowInterface {}

class ImplementsClass implements NowClass {
    public void run() {}
}

class ExtendsHidden extends far.Hidden {}

class ImplementsHidden implements far.HiddenInterface {}

class Below extends far.Open {
    void own() {
        nowProtected();
        super.nowProtected++;
    }

    void sibling() {
        new Sibling().nowProtected();
    }

    void siblingStatic() {
        Sibling.nowProtectedStatic();
    }

    public String narrowed() {
        return "below";
    }
}

class Sibling extends far.Open {}

class Small implements Grown {}

class SmallSub extends GrownBase {}

class Concrete extends AbstractAgain {
    void viaSuper() {
        super.run();
    }
}

class Both implements Left, Right {}

class BelowBoth extends Both {
    public void pick() {
        super.pick();
    }
}

class Mixed implements Left, Demanding {}

class Inherits extends Worker implements Task {}

class InheritsPrivate extends PrivateWorker implements Task {}

class Bottom extends far.Top.Lower {
    public String who() {
        return "bottom";
    }
}

class Square implements Shape {
    public void draw(int first, long second, String third) {
        System.out.println(first + " " + second + " " + third);
    }
}
