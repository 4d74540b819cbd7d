package java.lang;

/** Never installed. It exists because programs ask for it, and get null. */
@Deprecated(forRemoval = true)
public class SecurityManager {
    public SecurityManager() {}
}
