// Which method a call selects, whether it is devirtualised, guarded by tags or sent through a table.
public class Diamonds {
    interface Top {
        default String who() {
            return "Top" + secret();
        }
        private String secret() {
            return "!";
        }
        static String who(int ignored) {
            return "static";
        }
    }

    interface Left extends Top {
        @Override
        default String who() {
            return "Left";
        }
    }

    interface Right extends Top {}

    interface Again extends Left {
        @Override String who();
    }

    interface Other {
        default String who() {
            return "Other";
        }
    }

    static class OnlyTop implements Right {}

    static class RightFirst implements Right, Left {}

    static class LeftFirst implements Left, Right, Top {}

    static class Below extends OnlyTop implements Left {}

    static class Concrete {
        public String who() {
            return "Concrete";
        }
    }

    static class ClassWins extends Concrete implements Left, Again {}

    static class Chooses implements Left, Other {
        @Override
        public String who() {
            return Other.super.who() + "+" + Left.super.who();
        }
    }

    abstract static class Partial implements Right {}

    static class Whole extends Partial {
        @Override
        public String who() {
            return "Whole:" + super.who();
        }
    }

    static class NeverMade implements Top {
        @Override
        public String who() {
            return "never";
        }
    }

    static class Outer {
        private String own() {
            return "outer's";
        }
        String call() {
            return own();
        }
        Object covariant() {
            return 1;
        }
    }

    static class Inner extends Outer {
        private String own() {
            return "inner's";
        }
        @Override
        String covariant() {
            return "bridged " + own() + " " + super.covariant();
        }
    }

    interface Nobody {
        int answer();
    }

    static String viaRight(Right right) {
        return right.who();
    }

    public static void main(String[] args) {
        Top[] all = {
            new OnlyTop(),
            new RightFirst(),
            new LeftFirst(),
            new Below(),
            new ClassWins(),
            new Chooses(),
            new Whole(),
            (Again) () -> "lambda",
        };
        for (Top top : all) {
            System.out.println(top.who() + " " + (top instanceof Right right ? viaRight(right) : "-") + " "
                + (top instanceof Left left ? left.who() : "-") + " "
                + (top instanceof OnlyTop only ? only.who() : "-") + " " + (top instanceof NeverMade) + " "
                + (top instanceof Other) + " " + (top instanceof Partial));
        }
        System.out.println(new Below().who() + new RightFirst().who() + new ClassWins().who() + Top.who(0));
        Outer outer = args.length == 0 ? new Inner() : new Outer();
        System.out.println(outer.call() + " " + outer.own() + " " + outer.covariant());
        Object[] objects = {new int[0], "text", new Object[0][], 4};
        for (Object object : objects) {
            System.out.println(
                object.equals(objects[0]) + " " + (object.hashCode() == System.identityHashCode(object)));
        }
        try {
            System.out.println(((Nobody) (args.length > 0 ? objects[0] : null)).answer());
        } catch (NullPointerException thrown) {
            System.out.println("no class implements it");
        }
    }
}
