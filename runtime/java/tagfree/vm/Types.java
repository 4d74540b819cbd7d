package tagfree.vm;

import tagfree.abi.ClassId;
import tagfree.abi.Isa;
import tagfree.abi.JavaObject;

/** Subtyping, Class objects and new arrays, for types given by their class words (docs/java-abi.md). */
public final class Types {
    /** The class word of {@code Object[]}, and what one more dimension adds to that of an array. */
    private static final int OBJECT_ARRAY = 0, DIMENSION = 1 << JavaObject.TAG_SHIFT;

    /** The Class objects of the array types that have been asked for, by tag and then by element. */
    private static Object[] arrayClasses;

    private Types() {}

    private static int tag(int word) {
        return word >>> JavaObject.TAG_SHIFT;
    }

    private static int element(int word) {
        return word & DIMENSION - 1;
    }

    /** Tells arrays from classes. The word must not be that of a primitive type, which no object has. */
    public static boolean isArray(int word) {
        return tag(word) < Tables.objectId();
    }

    static boolean isPrimitiveArray(int word) {
        return word > OBJECT_ARRAY && word < ClassId.VOID;
    }

    /** The logarithm of the bytes that an element of a primitive array takes. */
    static int elementShift(int word) {
        return (word - 1) >> 1;
    }

    public static int length(Object array) {
        int word = Vm.classWord(array);
        if (isPrimitiveArray(word)) {
            return (Machine.delta(array) - Vm.ELEMENTS) >> elementShift(word);
        }
        return Machine.pi(array);
    }

    public static Class<?> classOfObject(Object object) {
        int tag = Vm.tag(object);
        return tag >= Tables.objectId() ? Tables.classes()[tag] : arrayClass(Vm.classWord(object));
    }

    public static Class<?> classOf(int word) {
        return isArray(word) ? arrayClass(word) : Tables.classes()[tag(word)];
    }

    /** Threads may race to fill the table, and all take the winner's entries. */
    private static Class<?> arrayClass(int word) {
        Object[] row = (Object[]) arrayClasses[tag(word)];
        Object known = row == null ? null : row[element(word)];
        return (Class<?>) (known != null ? known : newArrayClass(word));
    }

    @Cold
    private static Object newArrayClass(int word) {
        Class<?> component = tag(word) == 0 ? Tables.classes()[word] : arrayClass(word - DIMENSION);
        if (arrayClasses[tag(word)] == null) {
            Machine.casP(null, new Object[Tables.classes().length], arrayClasses, tag(word));
        }
        Object[] row = (Object[]) arrayClasses[tag(word)];
        Machine.casP(null, Class.newArrayClass(component, word), row, element(word));
        return row[element(word)];
    }

    /** Makes the table. Start calls this before there is a second thread. */
    static void prepare() {
        arrayClasses = new Object[Tables.objectId()];
    }

    /** The class word of the array type with the given component type. */
    public static int arrayOf(Class<?> component) {
        int word = component.classWord();
        if (component.isArray()) {
            if (!isArray(word + DIMENSION)) {
                throw new IllegalArgumentException("too many dimensions");
            }
            return word + DIMENSION;
        }
        if (tag(word) == ClassId.VOID) {
            throw new IllegalArgumentException();
        }
        return component == Object.class ? OBJECT_ARRAY : tag(word);
    }

    /** Tells whether a reference type is the same as another or below it. */
    public static boolean isSubtype(int word, int target) {
        if (word == target) {
            return true;
        }
        if (!isArray(word)) {
            return !isArray(target) && Tables.classes()[tag(word)].inherits(tag(target));
        }
        if (!isArray(target)) {
            return holdsArrays(tag(target));
        }
        if (tag(word) != tag(target)) {
            return tag(word) > tag(target) && holdsArrays(element(target));
        }
        int id = element(word);
        return id > ClassId.VOID && (element(target) == 0 || Tables.classes()[id].inherits(element(target)));
    }

    private static boolean holdsArrays(int id) {
        Class<?> type = Tables.classes()[id];
        return type == Object.class || type == Cloneable.class || type == java.io.Serializable.class;
    }

    static boolean isInstance(Object object, int target) {
        return object != null && isSubtype(Vm.classWord(object), target);
    }

    /** Tells whether an array of references can hold an object. */
    static boolean accepts(int array, Object value) {
        if (value == null || array == OBJECT_ARRAY) {
            return true;
        }
        return isSubtype(Vm.classWord(value),
            tag(array) == 0 ? array << JavaObject.TAG_SHIFT : array - DIMENSION);
    }

    /** Compiled code calls this before a store, unless the array is an Object[] or the classes are equal. */
    @Cold
    static void checkStore(Object[] array, int index, Object value) {
        if (!accepts(Vm.classWord(array), value)) {
            if (index < 0 || index >= array.length) {
                throw Faults.outOfBounds(index, array.length);
            }
            throw new ArrayStoreException(value.getClass().getName());
        }
    }

    /** Compiled code calls this for a cast to an array type, unless the class words are equal. */
    @Cold
    static void checkCast(Object object, int target) {
        if (!isSubtype(Vm.classWord(object), target)) {
            Faults.badCast(object, target);
        }
    }

    /** Does the work of {@code bastore}, in a program that may store any number to an array of booleans. */
    static void storeByte(Object array, int index, int value) {
        if (array instanceof boolean[] flags) {
            flags[index] = (value & 1) != 0;
        } else {
            ((byte[]) array)[index] = (byte) value;
        }
    }

    public static Object newArray(int word, int length) {
        int shift = isPrimitiveArray(word) ? elementShift(word) : 2;
        if (length >>> (Isa.MAX_OBJECT_BITS - shift) != 0) {
            Faults.badLength(length);
        }
        Object array = isPrimitiveArray(word)
            ? Machine.alloc(0, Vm.ELEMENTS + (length << shift))
            : Machine.alloc(length, Vm.ELEMENTS);
        Machine.swIndexed(word, array, 0);
        return array;
    }

    /** Makes an array of arrays, with as many levels filled in as there are lengths. */
    @OutOfLine
    public static Object newArrays(int[] lengths, int word) {
        for (int length : lengths) {
            if (length < 0) {
                Faults.badLength(length);
            }
        }
        return newLevel(lengths, 0, word);
    }

    private static Object newLevel(int[] lengths, int level, int word) {
        Object array = newArray(word, lengths[level]);
        if (level + 1 < lengths.length) {
            for (int i = 0; i < lengths[level]; i++) {
                Machine.spIndexed(newLevel(lengths, level + 1, word - DIMENSION), array, i);
            }
        }
        return array;
    }
}
