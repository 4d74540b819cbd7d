package java.lang;

import java.io.InputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import tagfree.abi.ClassFlag;
import tagfree.abi.ClassId;
import tagfree.abi.JavaObject;
import tagfree.vm.Tables;
import tagfree.vm.Types;
import tagfree.vm.Vm;

/**
 * A type at run time. The compiler lays out all but those of arrays as constant objects, and knows the
 * fields by name. The public methods that the platform lacks are for package tagfree.vm.
 */
public final class Class<T> implements Serializable, Type {
    private static final long serialVersionUID = 0;

    /** Flags of the class file, beyond those of Modifier. */
    private static final int SYNTHETIC = 0x1000, ANNOTATION = 0x2000, ENUM = 0x4000;

    /** The descriptors of the primitive types, by id. */
    private static final String PRIMITIVE_LETTERS = ClassId.LETTERS;

    private String name;
    private String sourceFile;
    private Class<? super T> superclass;
    private Class<?>[] interfaces;
    private Class<?> enclosing;
    private Class<?> component;
    private int word;

    /** The highest id of a subclass. */
    private int lastId;
    private int flags;

    /** Where the simple name starts in the name. */
    private int simpleName;

    private Class() {}

    /** Only Types may call this, so that each array type has one object. */
    public static Class<?> newArrayClass(Class<?> component, int word) {
        Class<Object> array = new Class<>();
        if (component.isPrimitive()) {
            array.name = "[" + PRIMITIVE_LETTERS.charAt(component.id());
        } else {
            array.name = component.isArray() ? "[" + component.name : "[L" + component.name + ";";
        }
        array.superclass = Object.class;
        array.interfaces = new Class<?>[] {Cloneable.class, Serializable.class};
        array.component = component;
        array.word = word;
        int inherited = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE | ClassFlag.LIBRARY;
        array.flags = component.flags & inherited | Modifier.FINAL | Modifier.ABSTRACT;
        return array;
    }

    public int classWord() {
        return word;
    }

    public String sourceFile() {
        return sourceFile;
    }

    public boolean isInLibrary() {
        return (flags & ClassFlag.LIBRARY) != 0;
    }

    private int id() {
        return word >>> JavaObject.TAG_SHIFT;
    }

    /** Tells whether this class or interface is the one with the given id, or below it. */
    public boolean inherits(int ancestorId) {
        Class<?> ancestor = Tables.classes()[ancestorId];
        if (!ancestor.isInterface()) {
            return ancestor == Object.class || id() >= ancestorId && id() <= ancestor.lastId;
        }
        for (Class<?> type = this; type != null; type = type.superclass) {
            if (type == ancestor) {
                return true;
            }
            for (Class<?> direct : type.interfaces) {
                if (direct.inherits(ancestorId)) {
                    return true;
                }
            }
        }
        return false;
    }

    public static Class<?> forName(String name) throws ClassNotFoundException {
        return forName(name, true, null);
    }

    public static Class<?> forName(String name, boolean initialize, ClassLoader loader)
        throws ClassNotFoundException {
        Class<?> type = name.startsWith("[") ? forDescriptor(name) : Vm.findClass(name);
        if (type == null) {
            throw new ClassNotFoundException(name);
        }
        if (initialize) {
            Tables.initialize(type);
        }
        return type;
    }

    private static Class<?> forDescriptor(String text) {
        if (text.startsWith("[")) {
            Class<?> component = forDescriptor(text.substring(1));
            return component == null ? null : component.arrayType();
        }
        if (text.startsWith("L") && text.endsWith(";")) {
            return Vm.findClass(text.substring(1, text.length() - 1));
        }
        int id = text.length() == 1 && !text.equals("V") ? PRIMITIVE_LETTERS.indexOf(text.charAt(0)) : 0;
        return id > 0 ? Tables.classes()[id] : null;
    }

    @Deprecated(since = "9")
    public T newInstance() throws InstantiationException, IllegalAccessException {
        if (!Tables.canConstruct(this)) {
            throw new InstantiationException(name);
        }
        return cast(Tables.construct(this));
    }

    /** Only the constructor without parameters can be had. */
    public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
        int count = parameters == null ? 0 : parameters.length;
        if (count == 0 && (Tables.canConstruct(this) || Modifier.isAbstract(flags) && superclass != null)) {
            return new Constructor<>(this);
        }
        StringBuilder signature = new StringBuilder(name).append(".<init>(");
        for (int i = 0; i < count; i++) {
            signature.append(i == 0 ? "" : ",").append(parameters[i] == null ? null : parameters[i].name);
        }
        signature.append(count == 0 ? ")" : ") (tagfree cannot reflect on constructors with parameters)");
        throw new NoSuchMethodException(signature.toString());
    }

    public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return getDeclaredConstructor(parameters);
    }

    /** Fails as for an absent method, which is what code that probes for a feature is ready for. */
    public Method getDeclaredMethod(String method, Class<?>... parameters) throws NoSuchMethodException {
        throw new NoSuchMethodException(name + "." + method + " (tagfree cannot reflect on methods)");
    }

    public Method getMethod(String method, Class<?>... parameters) throws NoSuchMethodException {
        return getDeclaredMethod(method, parameters);
    }

    public Field getDeclaredField(String field) throws NoSuchFieldException {
        throw new NoSuchFieldException(name + "." + field + " (tagfree cannot reflect on fields)");
    }

    public Field getField(String field) throws NoSuchFieldException {
        return getDeclaredField(field);
    }

    public String getName() {
        return name;
    }

    public String getSimpleName() {
        return isArray() ? component.getSimpleName() + "[]" : name.substring(simpleName);
    }

    @Override
    public String getTypeName() {
        return isArray() ? component.getTypeName() + "[]" : name;
    }

    public String getCanonicalName() {
        if ((flags & ClassFlag.LOCAL) != 0) {
            return null;
        }
        Class<?> outer = isArray() ? component : enclosing;
        if (outer == null) {
            return name;
        }
        String prefix = outer.getCanonicalName();
        return prefix == null ? null : prefix + (isArray() ? "[]" : "." + getSimpleName());
    }

    public String getPackageName() {
        if (isArray()) {
            return component.getPackageName();
        }
        return isPrimitive() ? "java.lang" : name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    public Package getPackage() {
        return isArray() || isPrimitive() ? null : Package.named(getPackageName());
    }

    public String descriptorString() {
        if (isPrimitive()) {
            return String.valueOf(PRIMITIVE_LETTERS.charAt(id()));
        }
        return isArray() ? name.replace('.', '/') : "L" + name.replace('.', '/') + ";";
    }

    public int getModifiers() {
        return flags & 0xFFFF;
    }

    public boolean isInterface() {
        return Modifier.isInterface(flags);
    }

    public boolean isArray() {
        return component != null;
    }

    public boolean isPrimitive() {
        return (flags & ClassFlag.PRIMITIVE) != 0;
    }

    public boolean isAnnotation() {
        return (flags & ANNOTATION) != 0;
    }

    public boolean isSynthetic() {
        return (flags & SYNTHETIC) != 0;
    }

    public boolean isEnum() {
        return (flags & ENUM) != 0 && superclass == Enum.class;
    }

    public boolean isRecord() {
        return superclass == Record.class;
    }

    public boolean isHidden() {
        return (flags & ClassFlag.LOCAL) != 0 && enclosing == null && isSynthetic();
    }

    public boolean isAnonymousClass() {
        return !isArray() && simpleName == name.length();
    }

    public boolean isLocalClass() {
        return (flags & ClassFlag.LOCAL) != 0 && !isAnonymousClass() && !isHidden();
    }

    public boolean isMemberClass() {
        return getDeclaringClass() != null;
    }

    public Class<?> getEnclosingClass() {
        return enclosing;
    }

    public Class<?> getDeclaringClass() {
        return (flags & ClassFlag.LOCAL) == 0 ? enclosing : null;
    }

    public Class<? super T> getSuperclass() {
        return superclass;
    }

    public Class<?>[] getInterfaces() {
        return interfaces.clone();
    }

    public Class<?> getComponentType() {
        return component;
    }

    public Class<?> componentType() {
        return component;
    }

    public Class<?> arrayType() {
        return Types.classOf(Types.arrayOf(this));
    }

    @SuppressWarnings("unchecked")
    public T[] getEnumConstants() {
        return (T[]) Tables.enumValues(this);
    }

    public boolean isInstance(Object object) {
        return object != null && !isPrimitive() && Types.isSubtype(Vm.classWord(object), word);
    }

    public boolean isAssignableFrom(Class<?> other) {
        return other.isPrimitive() || isPrimitive() ? other == this : Types.isSubtype(other.word, word);
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object != null && !isInstance(object)) {
            throw new ClassCastException("Cannot cast " + object.getClass().name + " to " + name);
        }
        return (T) object;
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> ancestor) {
        if (!ancestor.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return (Class<? extends U>) this;
    }

    public boolean desiredAssertionStatus() {
        return false;
    }

    public ClassLoader getClassLoader() {
        return isInLibrary() ? null : ClassLoader.getSystemClassLoader();
    }

    public InputStream getResourceAsStream(String path) {
        return ClassLoader.getSystemResourceAsStream(resolve(path));
    }

    public URL getResource(String path) {
        return ClassLoader.getSystemResource(resolve(path));
    }

    private String resolve(String path) {
        if (path.startsWith("/")) {
            return path.substring(1);
        }
        String folder = getPackageName().replace('.', '/');
        return folder.isEmpty() ? path : folder + "/" + path;
    }

    @Override
    public String toString() {
        return isPrimitive() ? name : (isInterface() ? "interface " : "class ") + name;
    }
}
