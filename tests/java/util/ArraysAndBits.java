import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.UUID;
import java.util.random.RandomGenerator;

/** Sorting, searching and comparing arrays; bit sets; and the small text and identifier classes. */
public class ArraysAndBits {
    static final Random RANDOM = new Random(4);

    static void show(Object... results) {
        System.out.println(Arrays.deepToString(results));
    }

    static int[] pattern(int kind, int length) {
        int[] array = new int[length];
        Arrays.setAll(array, i -> switch (kind) {
            case 0 -> RANDOM.nextInt();
            case 1 -> RANDOM.nextInt(4);
            case 2 -> i;
            case 3 -> -i;
            case 4 -> Math.min(i, length - i);
            default -> i % (length / 4 + 1);
        });
        return array;
    }

    static void sorts() {
        for (int kind = 0; kind < 6; kind++) {
            int digest = 0;
            for (int length : new int[] {0, 1, 2, 7, 31, 32, 33, 100, 3000}) {
                int[] ints = pattern(kind, length);
                long[] longs = Arrays.stream(ints).mapToLong(value -> value * 0x123456789L).toArray();
                Integer[] boxes = Arrays.stream(ints).boxed().toArray(Integer[]::new);
                Arrays.sort(ints);
                Arrays.sort(longs, length / 3, length);
                Arrays.sort(boxes, Comparator.comparingInt(value -> value % 7));
                digest = Objects.hash(digest, Arrays.hashCode(ints), Arrays.hashCode(longs),
                        Arrays.hashCode(boxes), Arrays.binarySearch(ints, 2));
            }
            show(kind, digest);
        }
        double[] doubles = {0.0, Double.NaN, -0.0, 1.5, Double.NEGATIVE_INFINITY, -2.5, -1.0};
        float[] floats = {Float.NaN, 0f, -0f, -3f, -4f};
        char[] chars = "sorting".toCharArray();
        byte[] bytes = {3, -128, 127, 0};
        Arrays.sort(doubles);
        Arrays.sort(floats);
        Arrays.sort(chars, 1, 6);
        Arrays.sort(bytes);
        show(doubles, floats, chars, bytes, Arrays.binarySearch(doubles, -0.0),
                Arrays.binarySearch(chars, 'z'));
        List<String> words = Arrays.asList("pear", null, "fig", "apple", "kiwi", "plum");
        words.sort(Comparator.nullsLast(Comparator.comparing(String::length).reversed()
                .thenComparing(Comparator.reverseOrder())));
        show(words, Collections.indexOfSubList(words, List.of("kiwi", "fig")),
                Collections.frequency(words, null), Collections.disjoint(words, List.of()),
                Collections.binarySearch(List.of(1, 3, 5), 4));
        StringBuilder asked = new StringBuilder();
        Arrays.sort(new Integer[] {5, 4, 6, 1, 9, 3}, (a, b) -> {
            asked.append(a).append(b).append(' ');
            return a - b;
        });
        show(asked);
    }

    static void comparisons() {
        int[] ints = {1, 2, -3};
        Object[] cyclic = {1, null};
        cyclic[1] = cyclic;
        Object[] nested = {ints, new String[] {"a", null}, new boolean[] {true}};
        show(Arrays.compare(ints, new int[] {1}), Arrays.compare(ints, null),
                Arrays.compareUnsigned(ints, new int[] {1, 2, 3}),
                Arrays.compare(new byte[] {1}, new byte[] {9}), Arrays.mismatch(ints, ints),
                Arrays.mismatch(ints, new int[] {1, 2}),
                Arrays.equals(new double[] {Double.NaN}, new double[] {Double.NaN}),
                Arrays.compare(new String[] {"a", null}, new String[] {"a", "b"}));
        show(cyclic, nested, Arrays.deepHashCode(nested), Arrays.deepEquals(nested, nested.clone()),
                Arrays.copyOfRange(ints, 2, 5), Arrays.copyOf(new String[] {"a"}, 2).getClass().getName(),
                List.of("a").toArray(String[]::new));
    }

    static void bits() {
        BitSet set = new BitSet();
        BitSet other = new BitSet(10);
        int digest = 0;
        for (int i = 0; i < 3000; i++) {
            int from = RANDOM.nextInt(200);
            int to = from + RANDOM.nextInt(140);
            switch (RANDOM.nextInt(12)) {
                case 0 -> set.set(from);
                case 1 -> set.clear(from);
                case 2 -> set.flip(from);
                case 3 -> set.set(from, to);
                case 4 -> set.clear(from, to);
                case 5 -> set.flip(from, to);
                case 6 -> other = set.get(from, to);
                case 7 -> set.and(other);
                case 8 -> set.or(other);
                case 9 -> set.xor(other);
                case 10 -> set.andNot(other);
                default -> set = from % 2 == 0 ? BitSet.valueOf(set.toByteArray()) : (BitSet) set.clone();
            }
            digest = Objects.hash(digest, set, other, set.length(), set.size(), set.cardinality(),
                    set.nextSetBit(from), set.nextClearBit(from), set.previousSetBit(to),
                    set.previousClearBit(to), set.intersects(other), set.equals(other));
        }
        show(digest, set.get(0, 20), set.stream().sum());
    }

    static void texts() {
        StringTokenizer tokens = new StringTokenizer("a,b;;c d", ",;", true);
        show(tokens.countTokens(), tokens.nextToken(), tokens.nextToken(" "), Collections.list(tokens),
                Collections.list(new StringTokenizer(" one\ttwo  ")));
        StringJoiner joiner = new StringJoiner("|", "<", ">");
        show(joiner.toString(), joiner.setEmptyValue("none").length(),
                joiner.add("").add(null).merge(joiner));
        UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        show(id, id.version(), id.variant(), id.timestamp(), id.clockSequence(), id.node(), id.hashCode(),
                UUID.nameUUIDFromBytes(new byte[] {1}), UUID.randomUUID().version());
        HexFormat hex = HexFormat.ofDelimiter(", ").withPrefix("#").withUpperCase();
        show(hex, hex.formatHex(new byte[] {1, -2}), hex.parseHex("#7f, #Aa"), hex.toHexDigits(-2),
                HexFormat.fromHexDigitsToLong("fedcba987"));
        show(Optional.of(2).map(n -> n * 2).filter(n -> n > 3), Optional.empty().or(() -> Optional.of(1)),
                OptionalDouble.of(0.5), OptionalLong.empty());
    }

    static void generator(RandomGenerator source) {
        byte[] bytes = new byte[11];
        source.nextBytes(bytes);
        show(bytes, source.nextInt(), source.nextInt(10), source.nextInt(16), source.nextInt(1_500_000_000),
                source.nextLong(), source.nextBoolean(), source.nextFloat(), source.nextDouble());
        show(source.nextInt(-5, 5), source.nextInt(8, 16), source.nextInt(-2_000_000_000, 2_000_000_000),
                source.nextLong(1000), source.nextLong(64), source.nextLong(-7, 1L << 62),
                source.nextDouble(3), source.nextDouble(-1, 1), source.nextFloat(3), source.nextFloat(1, 4));
        show(source.ints(3).toArray(), source.ints(4, 0, 100).toArray(), source.ints(0, 8).limit(4).toArray(),
                source.longs(2, 5, 50).toArray(), source.doubles(2).toArray(),
                source.doubles(2, 1, 3).toArray());
    }

    public static void main(String[] args) {
        sorts();
        comparisons();
        bits();
        texts();
        Random random = new Random(42);
        generator(random);
        show(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        SplittableRandom splittable = new SplittableRandom(42);
        generator(splittable);
        generator(splittable.split());
    }
}
