package java.lang;

import java.io.Serializable;
import java.util.Objects;

/** One frame of a stack trace. */
public final class StackTraceElement implements Serializable {
    private static final long serialVersionUID = 0;
    private static final int NATIVE_LINE = -2;

    private final String loader;
    private final String module;
    private final String version;
    private final String type;
    private final String method;
    private final String file;
    private final int line;

    public StackTraceElement(String type, String method, String file, int line) {
        this(null, null, null, type, method, file, line);
    }

    public StackTraceElement(
        String loader, String module, String version, String type, String method, String file, int line) {
        this.loader = loader;
        this.module = module;
        this.version = version;
        this.type = Objects.requireNonNull(type, "Declaring class is null");
        this.method = Objects.requireNonNull(method, "Method name is null");
        this.file = file;
        this.line = line;
    }

    public String getClassLoaderName() {
        return loader;
    }

    public String getModuleName() {
        return module;
    }

    public String getModuleVersion() {
        return version;
    }

    public String getClassName() {
        return type;
    }

    public String getMethodName() {
        return method;
    }

    public String getFileName() {
        return file;
    }

    public int getLineNumber() {
        return line;
    }

    public boolean isNativeMethod() {
        return line == NATIVE_LINE;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        if (isPresent(loader)) {
            text.append(loader).append('/');
        }
        if (isPresent(module)) {
            text.append(module);
            if (isPresent(version)) {
                text.append('@').append(version);
            }
        }
        if (text.length() > 0) {
            text.append('/');
        }
        text.append(type).append('.').append(method).append('(');
        if (isNativeMethod()) {
            text.append("Native Method");
        } else if (file == null) {
            text.append("Unknown Source");
        } else {
            text.append(file);
            if (line >= 0) {
                text.append(':').append(line);
            }
        }
        return text.append(')').toString();
    }

    private static boolean isPresent(String part) {
        return part != null && !part.isEmpty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StackTraceElement frame && line == frame.line && type.equals(frame.type)
            && method.equals(frame.method) && Objects.equals(file, frame.file)
            && Objects.equals(loader, frame.loader) && Objects.equals(module, frame.module)
            && Objects.equals(version, frame.version);
    }

    @Override
    public int hashCode() {
        return (31 * type.hashCode() + method.hashCode()) * 31 + line;
    }
}
