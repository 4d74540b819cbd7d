package far;

public class Top {
    String who() { return "top"; }

    public static void call(Top top) { System.out.println(top.who()); }

    public static class MiddleStale extends Top {
        public String who() { return "middle"; }
    }

    public static class Lower extends MiddleStale {}
}
