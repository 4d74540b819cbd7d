package java.lang;

/** A thread-local variable whose value passes to the threads that a thread makes. */
public class InheritableThreadLocal<T> extends ThreadLocal<T> {
    public InheritableThreadLocal() {}

    protected T childValue(T parentValue) {
        return parentValue;
    }

    @Override
    void bequeath(T value, Values heir) {
        heir.put(this, childValue(value));
    }
}
