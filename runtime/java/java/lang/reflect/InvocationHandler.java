package java.lang.reflect;

/** What a proxy would call. The library makes no proxies. */
public interface InvocationHandler {
    Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable;
}
