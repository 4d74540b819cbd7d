package java.util;

/** Hears of the changes of an {@link Observable}. */
@Deprecated
public interface Observer {
    void update(Observable source, Object argument);
}
