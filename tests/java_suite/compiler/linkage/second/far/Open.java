package far;

public class Open {
    static int nowPackage;
    protected int nowProtected;

    static void nowPackage() {}
    protected void nowProtected() {}
    protected static void nowProtectedStatic() {}
    String narrowed() { return "open"; }

    public static void callNarrowed(Open open) { System.out.println(open.narrowed()); }
}
