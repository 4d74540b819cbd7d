package far;

public class Open {
    public static int nowPackage;
    public int nowProtected;

    public static void nowPackage() {}
    public void nowProtected() {}
    public static void nowProtectedStatic() {}
    public String narrowed() { return "open"; }

    public static void callNarrowed(Open open) { System.out.println(open.narrowed()); }
}
