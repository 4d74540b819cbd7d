package java.util;

/** Equality, hash codes and text that look inside arrays of arrays. */
final class NestedArrays {
    private NestedArrays() {
    }

    /** Neither argument is null. */
    static boolean equal(Object first, Object second) {
        if (first instanceof Object[] left && second instanceof Object[] right) {
            if (left.length != right.length) {
                return false;
            }
            for (int i = 0; i < left.length; i++) {
                if (!Objects.deepEquals(left[i], right[i])) {
                    return false;
                }
            }
            return true;
        } else if (first instanceof int[] left && second instanceof int[] right) {
            return Arrays.equals(left, right);
        } else if (first instanceof long[] left && second instanceof long[] right) {
            return Arrays.equals(left, right);
        } else if (first instanceof short[] left && second instanceof short[] right) {
            return Arrays.equals(left, right);
        } else if (first instanceof char[] left && second instanceof char[] right) {
            return Arrays.equals(left, right);
        } else if (first instanceof byte[] left && second instanceof byte[] right) {
            return Arrays.equals(left, right);
        } else if (first instanceof float[] left && second instanceof float[] right) {
            return Arrays.equals(left, right);
        } else if (first instanceof double[] left && second instanceof double[] right) {
            return Arrays.equals(left, right);
        } else if (first instanceof boolean[] left && second instanceof boolean[] right) {
            return Arrays.equals(left, right);
        }
        return first.equals(second);
    }

    static int hash(Object value) {
        if (value instanceof Object[] array) {
            int hash = 1;
            for (Object element : array) {
                hash = 31 * hash + hash(element);
            }
            return hash;
        } else if (value instanceof int[] array) {
            return Arrays.hashCode(array);
        } else if (value instanceof long[] array) {
            return Arrays.hashCode(array);
        } else if (value instanceof short[] array) {
            return Arrays.hashCode(array);
        } else if (value instanceof char[] array) {
            return Arrays.hashCode(array);
        } else if (value instanceof byte[] array) {
            return Arrays.hashCode(array);
        } else if (value instanceof float[] array) {
            return Arrays.hashCode(array);
        } else if (value instanceof double[] array) {
            return Arrays.hashCode(array);
        } else if (value instanceof boolean[] array) {
            return Arrays.hashCode(array);
        }
        return Objects.hashCode(value);
    }

    static String describe(Object[] array) {
        StringBuilder text = new StringBuilder();
        append(text, array, new ArrayList<>());
        return text.toString();
    }

    private static void append(StringBuilder text, Object value, ArrayList<Object> enclosing) {
        if (!(value instanceof Object[] array)) {
            text.append(describeLeaf(value));
        } else if (enclosing.contains(array)) {
            text.append("[...]");
        } else {
            enclosing.add(array);
            text.append('[');
            for (int i = 0; i < array.length; i++) {
                append(text.append(i == 0 ? "" : ", "), array[i], enclosing);
            }
            text.append(']');
            enclosing.remove(enclosing.size() - 1);
        }
    }

    private static String describeLeaf(Object value) {
        if (value instanceof int[] array) {
            return Arrays.toString(array);
        } else if (value instanceof long[] array) {
            return Arrays.toString(array);
        } else if (value instanceof short[] array) {
            return Arrays.toString(array);
        } else if (value instanceof char[] array) {
            return Arrays.toString(array);
        } else if (value instanceof byte[] array) {
            return Arrays.toString(array);
        } else if (value instanceof float[] array) {
            return Arrays.toString(array);
        } else if (value instanceof double[] array) {
            return Arrays.toString(array);
        } else if (value instanceof boolean[] array) {
            return Arrays.toString(array);
        }
        return String.valueOf(value);
    }
}
