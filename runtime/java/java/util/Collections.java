package java.util;

/** Algorithms on collections, and factories of views. */
public class Collections {
    @SuppressWarnings("rawtypes")
    public static final List EMPTY_LIST = new FixedCollections.EmptyList<>();
    @SuppressWarnings("rawtypes")
    public static final Set EMPTY_SET = new FixedCollections.SmallSet<>(emptyList());
    @SuppressWarnings("rawtypes")
    public static final Map EMPTY_MAP = new FixedCollections.SmallMap<>(emptySet());

    private Collections() {
    }

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static <T> void sort(List<T> list, Comparator<? super T> order) {
        list.sort(order);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return Orders.<Object>search(list, 0, list.size(), key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        return Orders.search(list, 0, list.size(), key, order);
    }

    @SuppressWarnings("unchecked")
    static <T> void overwrite(List<T> list, Object[] elements) {
        ListIterator<T> cursor = list.listIterator();
        for (Object element : elements) {
            cursor.next();
            cursor.set((T) element);
        }
    }

    /** Returns a list with quick access by index: the list itself, or else a copy for {@link #writeBack}. */
    private static <T> List<T> indexed(List<T> list) {
        return list instanceof RandomAccess ? list : new ArrayList<>(list);
    }

    private static void writeBack(List<?> indexed, List<?> list) {
        if (indexed != list) {
            overwrite(list, indexed.toArray());
        }
    }

    public static void reverse(List<?> list) {
        List<?> indexed = indexed(list);
        reverse(indexed, 0, indexed.size());
        writeBack(indexed, list);
    }

    private static void reverse(List<?> list, int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            swap(list, low, high);
        }
    }

    public static void shuffle(List<?> list) {
        shuffle(list, new Random());
    }

    public static void shuffle(List<?> list, Random random) {
        List<?> indexed = indexed(list);
        for (int last = indexed.size() - 1; last > 0; last--) {
            swap(indexed, last, random.nextInt(last + 1));
        }
        writeBack(indexed, list);
    }

    public static void rotate(List<?> list, int distance) {
        int size = list.size();
        int shift = size == 0 ? 0 : Math.floorMod(distance, size);
        if (shift != 0) {
            List<?> indexed = indexed(list);
            reverse(indexed, 0, size);
            reverse(indexed, 0, shift);
            reverse(indexed, shift, size);
            writeBack(indexed, list);
        }
    }

    public static void swap(List<?> list, int first, int second) {
        exchange(list, first, second);
    }

    private static <T> void exchange(List<T> list, int first, int second) {
        list.set(first, list.set(second, list.get(first)));
    }

    public static <T> void fill(List<? super T> list, T value) {
        for (ListIterator<? super T> cursor = list.listIterator(); cursor.hasNext();) {
            cursor.next();
            cursor.set(value);
        }
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) {
            throw new IndexOutOfBoundsException("Source does not fit in dest");
        }
        overwrite(target, source.toArray());
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> elements) {
        return min(elements, null);
    }

    public static <T> T min(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, -1);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> elements) {
        return max(elements, null);
    }

    public static <T> T max(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, 1);
    }

    private static <T> T extreme(Collection<? extends T> elements, Comparator<? super T> order,
            int betterSign) {
        Iterator<? extends T> cursor = elements.iterator();
        T best = cursor.next();
        while (cursor.hasNext()) {
            T element = cursor.next();
            if (Integer.signum(Orders.compare(order, element, best)) == betterSign) {
                best = element;
            }
        }
        return best;
    }

    public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
        boolean changed = false;
        ListIterator<T> cursor = list.listIterator();
        while (AbstractCollection.advancePast(cursor, old)) {
            cursor.set(replacement);
            changed = true;
        }
        return changed;
    }

    public static int indexOfSubList(List<?> list, List<?> part) {
        return findPart(indexed(list), part, 0, 1);
    }

    public static int lastIndexOfSubList(List<?> list, List<?> part) {
        return findPart(indexed(list), part, list.size() - part.size(), -1);
    }

    private static int findPart(List<?> list, List<?> part, int start, int step) {
        for (int i = start; i >= 0 && i + part.size() <= list.size(); i += step) {
            if (part.equals(list.subList(i, i + part.size()))) {
                return i;
            }
        }
        return -1;
    }

    public static int frequency(Collection<?> elements, Object wanted) {
        int count = 0;
        Iterator<?> cursor = elements.iterator();
        while (AbstractCollection.advancePast(cursor, wanted)) {
            count++;
        }
        return count;
    }

    public static boolean disjoint(Collection<?> first, Collection<?> second) {
        // A set answers quickly, so it is the one to ask. Failing that, the smaller collection is walked.
        boolean askFirst = first instanceof Set || !(second instanceof Set) && first.size() > second.size();
        for (Object element : askFirst ? second : first) {
            if ((askFirst ? first : second).contains(element)) {
                return false;
            }
        }
        return true;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> target, T... elements) {
        boolean changed = false;
        for (T element : elements) {
            changed |= target.add(element);
        }
        return changed;
    }

    @SuppressWarnings("unchecked")
    public static <T> Comparator<T> reverseOrder() {
        return (Comparator<T>) Orders.Natural.DESCENDING;
    }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        if (order == null || order == Orders.Natural.ASCENDING) {
            return reverseOrder();
        }
        return order instanceof Orders.Reversed<T> reversed ? reversed.original
                : new Orders.Reversed<>(order);
    }

    public static <T> Enumeration<T> enumeration(Collection<T> elements) {
        Iterator<T> cursor = elements.iterator();
        return new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return cursor.hasNext();
            }

            @Override
            public T nextElement() {
                return cursor.next();
            }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> elements) {
        ArrayList<T> list = new ArrayList<>();
        while (elements.hasMoreElements()) {
            list.add(elements.nextElement());
        }
        return list;
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        return new MapAsSet<>(map);
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        return new DequeAsStack<>(deque);
    }

    @SuppressWarnings("unchecked")
    public static final <T> List<T> emptyList() {
        return EMPTY_LIST;
    }

    @SuppressWarnings("unchecked")
    public static final <T> Set<T> emptySet() {
        return EMPTY_SET;
    }

    @SuppressWarnings("unchecked")
    public static final <K, V> Map<K, V> emptyMap() {
        return EMPTY_MAP;
    }

    public static <T> Iterator<T> emptyIterator() {
        return emptyListIterator();
    }

    public static <T> ListIterator<T> emptyListIterator() {
        return Collections.<T>emptyList().listIterator();
    }

    public static <T> Enumeration<T> emptyEnumeration() {
        return enumeration(emptyList());
    }

    public static <E> SortedSet<E> emptySortedSet() {
        return emptyNavigableSet();
    }

    public static <E> NavigableSet<E> emptyNavigableSet() {
        return unmodifiableNavigableSet(new TreeSet<>());
    }

    public static final <K, V> SortedMap<K, V> emptySortedMap() {
        return emptyNavigableMap();
    }

    public static final <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return unmodifiableNavigableMap(new TreeMap<>());
    }

    public static <T> List<T> singletonList(T element) {
        return nCopies(1, element);
    }

    public static <T> Set<T> singleton(T element) {
        return new FixedCollections.SmallSet<>(singletonList(element));
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        return new FixedCollections.SmallMap<>(singleton(new AbstractMap.SimpleImmutableEntry<>(key, value)));
    }

    public static <T> List<T> nCopies(int count, T element) {
        if (count < 0) {
            throw new IllegalArgumentException("List length = " + count);
        }
        return new FixedCollections.Copies<>(count, element);
    }

    @SuppressWarnings("unchecked")
    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> target) {
        return target.getClass() == ReadOnlyCollection.class ? (Collection<T>) target
                : new ReadOnlyCollection<>((Collection<T>) target);
    }

    @SuppressWarnings("unchecked")
    public static <T> List<T> unmodifiableList(List<? extends T> target) {
        return target instanceof ReadOnlyList ? (List<T>) target : ReadOnlyList.of((List<T>) target);
    }

    @SuppressWarnings("unchecked")
    public static <T> Set<T> unmodifiableSet(Set<? extends T> target) {
        return target.getClass() == ReadOnlySet.class ? (Set<T>) target : new ReadOnlySet<>((Set<T>) target);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> target) {
        return new ReadOnlySet.Sorted<>(target);
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> target) {
        return new ReadOnlySet.Navigable<>(target);
    }

    @SuppressWarnings("unchecked")
    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> target) {
        return target.getClass() == ReadOnlyMap.class ? (Map<K, V>) target
                : new ReadOnlyMap<>((Map<K, V>) target);
    }

    @SuppressWarnings("unchecked")
    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> target) {
        return new ReadOnlyMap.Sorted<>((SortedMap<K, V>) target);
    }

    @SuppressWarnings("unchecked")
    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> target) {
        return new ReadOnlyMap.Navigable<>((NavigableMap<K, V>) target);
    }

    public static <T> Collection<T> synchronizedCollection(Collection<T> target) {
        return new GuardedCollection<>(target, null, null);
    }

    public static <T> Collection<T> checkedCollection(Collection<T> target, Class<T> type) {
        return new GuardedCollection<>(target, null, Objects.requireNonNull(type));
    }

    public static <T> Queue<T> checkedQueue(Queue<T> target, Class<T> type) {
        return new GuardedCollection.Queued<>(target, null, Objects.requireNonNull(type));
    }

    public static <T> List<T> synchronizedList(List<T> target) {
        return GuardedList.of(target, null, null);
    }

    public static <T> List<T> checkedList(List<T> target, Class<T> type) {
        return GuardedList.of(target, null, Objects.requireNonNull(type));
    }

    public static <T> Set<T> synchronizedSet(Set<T> target) {
        return new GuardedSet<>(target, null, null);
    }

    public static <T> Set<T> checkedSet(Set<T> target, Class<T> type) {
        return new GuardedSet<>(target, null, Objects.requireNonNull(type));
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> target) {
        return new GuardedMap<>(target, null, null, null);
    }

    public static <K, V> Map<K, V> checkedMap(Map<K, V> target, Class<K> keyType, Class<V> valueType) {
        return new GuardedMap<>(target, null, Objects.requireNonNull(keyType),
                Objects.requireNonNull(valueType));
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> target) {
        return new GuardedSet.Sorted<>(target, null, null);
    }

    public static <T> SortedSet<T> checkedSortedSet(SortedSet<T> target, Class<T> type) {
        return new GuardedSet.Sorted<>(target, null, Objects.requireNonNull(type));
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> target) {
        return new GuardedMap.Sorted<>(target, null, null, null);
    }

    public static <K, V> SortedMap<K, V> checkedSortedMap(SortedMap<K, V> target, Class<K> keyType,
            Class<V> valueType) {
        return new GuardedMap.Sorted<>(target, null, Objects.requireNonNull(keyType),
                Objects.requireNonNull(valueType));
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> target) {
        return new GuardedSet.Navigable<>(target, null, null);
    }

    public static <T> NavigableSet<T> checkedNavigableSet(NavigableSet<T> target, Class<T> type) {
        return new GuardedSet.Navigable<>(target, null, Objects.requireNonNull(type));
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> target) {
        return new GuardedMap.Navigable<>(target, null, null, null);
    }

    public static <K, V> NavigableMap<K, V> checkedNavigableMap(NavigableMap<K, V> target, Class<K> keyType,
            Class<V> valueType) {
        return new GuardedMap.Navigable<>(target, null, Objects.requireNonNull(keyType),
                Objects.requireNonNull(valueType));
    }
}
