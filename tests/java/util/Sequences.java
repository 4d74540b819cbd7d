import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeSet;
import java.util.Vector;
import java.util.function.Function;
import java.util.function.Supplier;

/** Seeded random operations, valid and not, on lists, sublists, deques and heaps. */
public class Sequences {
    static final Random RANDOM = new Random(2);
    static int digest;

    static void note(Object result) {
        digest = 31 * digest + String.valueOf(result).hashCode();
    }

    static void attempt(Supplier<Object> operation) {
        try {
            note(operation.get());
        } catch (IndexOutOfBoundsException outside) {
            note("outside");
        } catch (RuntimeException failure) {
            note(failure.getClass().getName());
        }
    }

    static List<Integer> few() {
        return Arrays.asList(RANDOM.nextInt(30), RANDOM.nextInt(30), RANDOM.nextInt(30));
    }

    static Object onCollection(Collection<Integer> collection, Integer value) {
        return switch (RANDOM.nextInt(12)) {
            case 0, 1, 2 -> collection.add(value);
            case 3, 4 -> collection.addAll(few());
            case 5 -> collection.remove(value);
            case 6 -> collection.contains(value);
            case 7 -> collection.removeAll(few());
            case 8 -> collection.removeIf(element -> element % 11 == value);
            case 9 -> Arrays.toString(collection.toArray(new Integer[value]));
            case 10 -> value == 0 && collection.retainAll(few());
            default -> thin(collection.iterator());
        };
    }

    static Object thin(Iterator<Integer> cursor) {
        while (cursor.hasNext()) {
            note(cursor.next());
            if (RANDOM.nextInt(7) == 0) {
                cursor.remove();
            }
        }
        return "thinned";
    }

    static Object wander(ListIterator<Integer> cursor) {
        for (int i = 0; i < 12; i++) {
            attempt(() -> {
                switch (RANDOM.nextInt(7)) {
                    case 0, 1 -> note(cursor.next());
                    case 2, 3 -> note(cursor.previous());
                    case 4 -> cursor.remove();
                    case 5 -> cursor.set(below(30));
                    default -> cursor.add(below(30));
                }
                return cursor.nextIndex() + " " + cursor.hasNext() + cursor.hasPrevious();
            });
        }
        return "wandered";
    }

    static Object onList(List<Integer> list) {
        int index = RANDOM.nextInt(list.size() + 3) - 1;
        Integer value = RANDOM.nextInt(30);
        switch (RANDOM.nextInt(20)) {
            case 0 -> note(list.get(index));
            case 1 -> note(list.set(index, value));
            case 2 -> list.add(index, value);
            case 3 -> note(list.remove(index));
            case 4 -> note(list.addAll(index, few()));
            case 5 -> note(list.indexOf(value) + " " + list.lastIndexOf(value));
            case 6 -> wander(list.listIterator(index));
            case 7, 8, 9 -> onList(list.subList(index, index + value / 3));
            case 10 -> list.subList(index, index + 2).clear();
            case 11 -> list.sort(Comparator.comparing(element -> element % 5));
            case 12 -> Collections.shuffle(list, RANDOM);
            case 13 -> Collections.rotate(list, value - 15);
            case 14 -> list.replaceAll(element -> (element + 1) % 30);
            default -> note(onCollection(list, value));
        }
        return list + " " + list.hashCode();
    }

    static Object onDeque(Deque<Integer> deque) {
        Integer value = RANDOM.nextInt(30);
        return switch (RANDOM.nextInt(16)) {
            case 0, 1, 2 -> deque.offerFirst(value);
            case 3, 4 -> deque.offerLast(value);
            case 5 -> deque.pollFirst();
            case 6 -> deque.removeLast();
            case 7 -> deque.pop();
            case 8 -> deque.peekLast() + " " + deque.element();
            case 9 -> deque.removeLastOccurrence(value);
            case 10 -> thin(deque.descendingIterator());
            default -> onCollection(deque, value);
        };
    }

    static <C extends Collection<Integer>> void exercise(String name, C collection,
            Function<C, Object> operation) {
        digest = 0;
        for (int i = 0; i < 1500; i++) {
            attempt(() -> operation.apply(collection));
            note(collection);
        }
        System.out.println(name + " " + collection.size() + " " + digest);
    }

    static int below(int bound) {
        return RANDOM.nextInt(bound);
    }

    public static void main(String[] args) {
        exercise("ArrayList", new ArrayList<>(), Sequences::onList);
        exercise("LinkedList", new LinkedList<>(), Sequences::onList);
        exercise("Vector", new Vector<>(), Sequences::onList);
        exercise("checked list", Collections.checkedList(new ArrayList<>(), Integer.class),
                Sequences::onList);
        exercise("ArrayDeque", new ArrayDeque<>(), Sequences::onDeque);
        exercise("LinkedList as deque", new LinkedList<>(), Sequences::onDeque);
        exercise("PriorityQueue", new PriorityQueue<Integer>(Comparator.comparing(element -> element / 2)),
                heap -> below(9) == 0 ? heap.poll() : onCollection(heap, below(30)));
        exercise("heapified", new ArrayList<Integer>(),
                list -> onCollection(list, below(30)) + " " + new PriorityQueue<>(list));
        exercise("HashSet", new HashSet<Integer>(), set -> onCollection(set, below(100)));
        exercise("TreeSet", new TreeSet<Integer>(), set -> onCollection(set, below(100)));
        exercise("stack queue", Collections.asLifoQueue(new ArrayDeque<Integer>()),
                queue -> onCollection(queue, below(30)));
    }
}
