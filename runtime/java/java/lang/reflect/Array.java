package java.lang.reflect;

import tagfree.vm.Types;
import tagfree.vm.Vm;

/** Makes and reaches arrays whose types are known only at run time. Elements widen as they do in Java. */
public final class Array {
    private Array() {}

    public static Object newInstance(Class<?> component, int length) {
        return Types.newArray(Types.arrayOf(component), length);
    }

    public static Object newInstance(Class<?> element, int... lengths) {
        if (lengths.length == 0) {
            throw new IllegalArgumentException("Wrong number of dimensions");
        }
        Class<?> type = element;
        for (int level = 0; level < lengths.length; level++) {
            type = type.arrayType();
        }
        return Types.newArrays(lengths, type.classWord());
    }

    public static int getLength(Object array) {
        if (!Types.isArray(Vm.classWord(array))) {
            throw new IllegalArgumentException("Argument is not an array");
        }
        return Types.length(array);
    }

    private static IllegalArgumentException mismatch(Object array) {
        getLength(array);
        return new IllegalArgumentException("argument type mismatch");
    }

    public static Object get(Object array, int index) {
        if (array instanceof Object[] references) {
            return references[index];
        }
        if (array instanceof boolean[] elements) {
            return elements[index];
        }
        if (array instanceof byte[] elements) {
            return elements[index];
        }
        if (array instanceof char[] elements) {
            return elements[index];
        }
        if (array instanceof short[] elements) {
            return elements[index];
        }
        if (array instanceof int[] elements) {
            return elements[index];
        }
        if (array instanceof long[] elements) {
            return elements[index];
        }
        if (array instanceof float[] elements) {
            return elements[index];
        }
        return getDouble(array, index);
    }

    public static boolean getBoolean(Object array, int index) {
        if (array instanceof boolean[] elements) {
            return elements[index];
        }
        throw mismatch(array);
    }

    public static byte getByte(Object array, int index) {
        if (array instanceof byte[] elements) {
            return elements[index];
        }
        throw mismatch(array);
    }

    public static char getChar(Object array, int index) {
        if (array instanceof char[] elements) {
            return elements[index];
        }
        throw mismatch(array);
    }

    public static short getShort(Object array, int index) {
        return array instanceof short[] elements ? elements[index] : getByte(array, index);
    }

    public static int getInt(Object array, int index) {
        if (array instanceof char[] characters) {
            return characters[index];
        }
        return array instanceof int[] elements ? elements[index] : getShort(array, index);
    }

    public static long getLong(Object array, int index) {
        return array instanceof long[] elements ? elements[index] : getInt(array, index);
    }

    public static float getFloat(Object array, int index) {
        return array instanceof float[] elements ? elements[index] : getLong(array, index);
    }

    public static double getDouble(Object array, int index) {
        return array instanceof double[] elements ? elements[index] : getFloat(array, index);
    }

    public static void set(Object array, int index, Object value) {
        if (array instanceof Object[] references) {
            if (value != null && !array.getClass().getComponentType().isInstance(value)) {
                throw new IllegalArgumentException("array element type mismatch");
            }
            references[index] = value;
        } else if (value instanceof Boolean boxed) {
            setBoolean(array, index, boxed);
        } else if (value instanceof Byte boxed) {
            setByte(array, index, boxed);
        } else if (value instanceof Character boxed) {
            setChar(array, index, boxed);
        } else if (value instanceof Short boxed) {
            setShort(array, index, boxed);
        } else if (value instanceof Integer boxed) {
            setInt(array, index, boxed);
        } else if (value instanceof Long boxed) {
            setLong(array, index, boxed);
        } else if (value instanceof Float boxed) {
            setFloat(array, index, boxed);
        } else if (value instanceof Double boxed) {
            setDouble(array, index, boxed);
        } else {
            throw mismatch(array);
        }
    }

    public static void setBoolean(Object array, int index, boolean value) {
        if (array instanceof boolean[] elements) {
            elements[index] = value;
        } else {
            throw mismatch(array);
        }
    }

    public static void setByte(Object array, int index, byte value) {
        if (array instanceof byte[] elements) {
            elements[index] = value;
        } else {
            setShort(array, index, value);
        }
    }

    public static void setChar(Object array, int index, char value) {
        if (array instanceof char[] elements) {
            elements[index] = value;
        } else {
            setInt(array, index, value);
        }
    }

    public static void setShort(Object array, int index, short value) {
        if (array instanceof short[] elements) {
            elements[index] = value;
        } else {
            setInt(array, index, value);
        }
    }

    public static void setInt(Object array, int index, int value) {
        if (array instanceof int[] elements) {
            elements[index] = value;
        } else {
            setLong(array, index, value);
        }
    }

    public static void setLong(Object array, int index, long value) {
        if (array instanceof long[] elements) {
            elements[index] = value;
        } else {
            setFloat(array, index, value);
        }
    }

    public static void setFloat(Object array, int index, float value) {
        if (array instanceof float[] elements) {
            elements[index] = value;
        } else {
            setDouble(array, index, value);
        }
    }

    public static void setDouble(Object array, int index, double value) {
        if (array instanceof double[] elements) {
            elements[index] = value;
        } else {
            throw mismatch(array);
        }
    }
}
