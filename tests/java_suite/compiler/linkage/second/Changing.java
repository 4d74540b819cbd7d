class Members {
    static long retyped;
    static int nowStatic;
    int nowInstance;
    private static int nowPrivate;
    static final int nowConstant = Integer.parseInt("2");
    final int nowFinal = Integer.parseInt("3");

    Members() {}
    private Members(String nowPrivate) {}

    static void nowStatic() {}
    void nowInstance() {}
    private static void nowPrivate() {}
    private void secret() {}
    final void nowFinal() {}
}

final class NowFinal {}

sealed class NowSealed {}

sealed interface NowSealedInterface {}

final class Permitted extends NowSealed implements NowSealedInterface {}

interface NowInterface {
    static void make() {}
    void run();
}

class NowClass {
    static void make() {}
    void run() {}
}

abstract class NowAbstract {}

class Circle extends CircleStale {}

class CircleStale {}

class Nest {
    private static int secret = 8;

    static class Member {
        int peek() { return secret; }
    }
}

interface Grown {
    static void call(Grown grown) { grown.added(1); }
    String added(int number);
}

abstract class GrownBase {
    static void call(GrownBase grown) { grown.added(); }
    abstract void added();
}

abstract class AbstractAgain {
    abstract void run();
}

interface Right {
    default void pick() {}
}

interface Demanding {
    void pick();
}

class Worker {
    void work() {}
}

class PrivateWorker {
    private void work() {}
}

class Former {
    public void draw(int first, long second, String third) {}
    public Object get() { return null; }
}
