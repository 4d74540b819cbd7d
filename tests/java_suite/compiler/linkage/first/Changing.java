class Gone {}

interface GoneInterface {}

class Members {
    static int removed, retyped, nowInstance, nowPrivate, nowConstant;
    int nowStatic, nowFinal;

    Members() {}
    Members(long removed) {}
    Members(String nowPrivate) {}

    static void removed(int number, String[] words) {}
    static void dropped() {}
    void nowStatic() {}
    static void nowInstance() {}
    static void nowPrivate() {}
    void secret() {}
    void nowFinal() {}
}

class NowFinal {}

class NowSealed {}

interface NowSealedInterface {}

class NowInterface {
    static void make() {}
    void run() {}
}

interface NowClass {
    static void make() {}
    void run();
}

class NowAbstract {}

class Circle {}

class CircleStale extends Circle {}

class Nest {
    private static int secret = 7;

    static class Member {
        int peek() { return secret; }
    }

    static class LeaverStale {
        int peek() { return secret; }
    }
}

interface Grown {
    static void call(Grown grown) {}
}

abstract class GrownBase {
    static void call(GrownBase grown) {}
}

class AbstractAgain {
    void run() {}
}

interface Left {
    default void pick() {}
}

interface Right {}

interface Demanding {}

interface Task {
    void work();
}

class Worker {
    public void work() {}
}

class PrivateWorker {
    public void work() {}
}

interface Shape {
    void draw(int first, long second, String third);
}

class Former implements Shape, java.util.function.Supplier<Object> {
    public void draw(int first, long second, String third) {}
    public Object get() { return null; }
}
