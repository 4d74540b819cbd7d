package java.lang;

import java.util.HashMap;
import java.util.Map;

/** A value for each class, computed when it is first asked for. */
public abstract class ClassValue<T> {
    private final Map<Class<?>, T> values = new HashMap<>();

    protected ClassValue() {}

    protected abstract T computeValue(Class<?> type);

    public T get(Class<?> type) {
        synchronized (values) {
            if (values.containsKey(type)) {
                return values.get(type);
            }
        }
        // Outside the lock, since it runs the program's code. The first value to arrive is kept.
        T computed = computeValue(type);
        synchronized (values) {
            if (!values.containsKey(type)) {
                values.put(type, computed);
            }
            return values.get(type);
        }
    }

    public void remove(Class<?> type) {
        synchronized (values) {
            values.remove(type);
        }
    }
}
