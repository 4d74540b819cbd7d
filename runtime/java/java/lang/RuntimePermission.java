package java.lang;

import java.security.BasicPermission;

/** A right over the running machine. */
public final class RuntimePermission extends BasicPermission {
    private static final long serialVersionUID = 1L;

    public RuntimePermission(String name) {
        super(name);
    }

    public RuntimePermission(String name, String actions) {
        super(name, actions);
    }
}
