package tagfree.vm;

/** Copies of objects and of runs of array elements. */
public final class Copying {
    private Copying() {}

    /** Gives a new object with the same class and contents, but neither hash nor lock. */
    public static Object copy(Object original) {
        int pointers = Machine.pi(original);
        int bytes = Machine.delta(original);
        Object copy = Machine.alloc(pointers, bytes);
        Machine.swIndexed(Vm.classWord(original), copy, 0);
        copyPointers(original, 0, copy, 0, pointers);
        copyBytes(original, Vm.ELEMENTS, copy, Vm.ELEMENTS, bytes - Vm.ELEMENTS);
        return copy;
    }

    static void copyElements(Object source, int from, Object target, int to, int length) {
        int word = Vm.classWord(source);
        if (word != Vm.classWord(target) || !Types.isArray(word)) {
            copyBetweenTypes(source, from, target, to, length);
        } else if (Types.isPrimitiveArray(word)) {
            int shift = Types.elementShift(word);
            int sourceLength = (Machine.delta(source) - Vm.ELEMENTS) >> shift;
            int targetLength = (Machine.delta(target) - Vm.ELEMENTS) >> shift;
            if ((from | to | length) < 0 || length > sourceLength - from || length > targetLength - to) {
                throw badRange(source, from, target, to, length);
            }
            int start = Vm.ELEMENTS + (from << shift);
            if (source == target) {
                moveBytes(source, start, Vm.ELEMENTS + (to << shift), length << shift);
            } else {
                copyBytes(source, start, target, Vm.ELEMENTS + (to << shift), length << shift);
            }
        } else {
            checkRange(source, from, target, to, length);
            copyPointers(source, from, target, to, length);
        }
    }

    private static void checkRange(Object source, int from, Object target, int to, int length) {
        if ((from | to | length) < 0
            || length > Machine.pi(source) - from || length > Machine.pi(target) - to) {
            throw badRange(source, from, target, to, length);
        }
    }

    @Inline
    private static void copyPointers(Object source, int from, Object target, int to, int count) {
        if (source == target && from < to) {
            for (int last = from + count, end = to + count; last > from; ) {
                Machine.spIndexed(Machine.lpIndexed(source, --last), target, --end);
            }
            return;
        }
        for (int end = from + count; from < end; from++, to++) {
            Machine.spIndexed(Machine.lpIndexed(source, from), target, to);
        }
    }

    /** Copies between two arrays that are not the same. The caller has checked the ranges. */
    public static void copyChars(char[] source, int from, char[] target, int to, int length) {
        copyBytes(source, Vm.ELEMENTS + 2 * from, target, Vm.ELEMENTS + 2 * to, 2 * length);
    }

    /** The objects are not the same, so a byte may be copied twice. That saves a loop for the odd ones. */
    @Inline
    private static void copyBytes(Object source, int from, Object target, int to, int count) {
        if (count >= Long.BYTES) {
            int rest = count - Long.BYTES, last = from + rest;
            Machine.sdIndexed(Machine.ldIndexed(source, last), target, to + rest);
            for (; from < last; from += Long.BYTES, to += Long.BYTES) {
                Machine.sdIndexed(Machine.ldIndexed(source, from), target, to);
            }
        } else if (count >= Integer.BYTES) {
            int rest = count - Integer.BYTES;
            Machine.swIndexed(Machine.lwIndexed(source, from), target, to);
            Machine.swIndexed(Machine.lwIndexed(source, from + rest), target, to + rest);
        } else if (count >= Short.BYTES) {
            Machine.shIndexed(Machine.lhuIndexed(source, from), target, to);
            if (count > Short.BYTES) {
                Machine.sbIndexed(Machine.lbuIndexed(source, from + 2), target, to + 2);
            }
        } else if (count > 0) {
            Machine.sbIndexed(Machine.lbuIndexed(source, from), target, to);
        }
    }

    private static void moveBytes(Object array, int from, int to, int count) {
        int end = from + count;
        if (from < to) {
            for (to += count; end - from >= Long.BYTES; ) {
                end -= Long.BYTES;
                to -= Long.BYTES;
                Machine.sdIndexed(Machine.ldIndexed(array, end), array, to);
            }
            while (end > from) {
                Machine.sbIndexed(Machine.lbuIndexed(array, --end), array, --to);
            }
            return;
        }
        for (int last = end - Long.BYTES; from <= last; from += Long.BYTES, to += Long.BYTES) {
            Machine.sdIndexed(Machine.ldIndexed(array, from), array, to);
        }
        for (; from < end; from++, to++) {
            Machine.sbIndexed(Machine.lbuIndexed(array, from), array, to);
        }
    }

    private static void copyBetweenTypes(Object source, int from, Object target, int to, int length) {
        int sourceWord = Vm.classWord(source);
        int targetWord = Vm.classWord(target);
        if (!Types.isArray(sourceWord) || !Types.isArray(targetWord)
            || Types.isPrimitiveArray(sourceWord) || Types.isPrimitiveArray(targetWord)) {
            throw badTypes(source, target);
        }
        checkRange(source, from, target, to, length);
        boolean safe = Types.isSubtype(sourceWord, targetWord);
        for (int end = from + length; from < end; from++, to++) {
            Object element = Machine.lpIndexed(source, from);
            if (!safe && targetWord != tagOf(element) && !Types.accepts(targetWord, element)) {
                throw badElement(source, target);
            }
            Machine.spIndexed(element, target, to);
        }
    }

    private static int tagOf(Object element) {
        return element == null ? 0 : Vm.tag(element);
    }

    @Cold
    private static RuntimeException badTypes(Object source, Object target) {
        boolean badSource = !source.getClass().isArray();
        if (badSource || !target.getClass().isArray()) {
            return new ArrayStoreException("arraycopy: " + (badSource ? "source" : "destination") + " type "
                + (badSource ? source : target).getClass().getName() + " is not an array");
        }
        return mismatch(elementKind(source), elementKind(target));
    }

    private static RuntimeException mismatch(String source, String target) {
        return new ArrayStoreException(
            "arraycopy: type mismatch: can not copy " + source + "[] into " + target + "[]");
    }

    @Cold
    private static RuntimeException badElement(Object source, Object target) {
        Class<?> from = source.getClass().getComponentType();
        Class<?> to = target.getClass().getComponentType();
        if (!from.isAssignableFrom(to)) {
            return mismatch(from.getName(), to.getName());
        }
        return new ArrayStoreException(
            "arraycopy: element type mismatch: can not cast one of the elements of " + from.getName()
                + "[] to the type of the destination array, " + to.getName());
    }

    @Cold
    private static RuntimeException badRange(Object source, int from, Object target, int to, int length) {
        if (from >= 0 && to >= 0 && length < 0) {
            return new ArrayIndexOutOfBoundsException("arraycopy: length " + length + " is negative");
        }
        boolean negative = from < 0 || to < 0;
        boolean inSource = negative ? from < 0 : length > Types.length(source) - from;
        Object array = inSource ? source : target;
        long index = (long) (inSource ? from : to) + (negative ? 0 : length);
        return new ArrayIndexOutOfBoundsException("arraycopy: " + (negative ? "" : "last ")
            + (inSource ? "source" : "destination") + " index " + index + " out of bounds for "
            + elementKind(array) + "[" + Types.length(array) + "]");
    }

    private static String elementKind(Object array) {
        Class<?> component = array.getClass().getComponentType();
        return component.isPrimitive() ? component.getName() : "object array";
    }
}
