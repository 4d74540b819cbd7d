import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Hard work for a concurrent collector: threads move the only references to some objects between large
 * arrays, small objects and deep stacks, and race on the same words. Nothing may be lost or torn.
 */
public class Shuffle {
    static final int THREADS = 4, TOKENS = 300, ROUNDS = 400, DEPTH = 700;

    static final class Token {
        final int number;
        long[] marks;
        Object scratch;

        Token(int number, int length) {
            this.number = number;
            marks = new long[length];
            Arrays.fill(marks, number * 0x1_0000_0001L);
        }

        boolean isWhole() {
            return Arrays.stream(marks).allMatch(mark -> mark == number * 0x1_0000_0001L);
        }
    }

    static final class Escape extends RuntimeException {
        private static final long serialVersionUID = 1;

        Escape() {
            super(null, null, false, false);
        }
    }

    static final AtomicReferenceArray<Token> shelf = new AtomicReferenceArray<>(TOKENS);
    static final Object[] contested = new Object[200];
    static final byte[] bytes = new byte[3000];
    static final long[] counts = new long[150];
    static Object latest;

    /** Holds a fresh object in every frame. At the bottom it may leave many frames at once. */
    static int descend(int depth, Token token, boolean escapes) {
        if (depth == 0) {
            latest = new Object[400];
            if (escapes) {
                throw new Escape();
            }
            return token.number;
        }
        int[] own = {depth};
        int below;
        if (depth == DEPTH / 4 || depth == DEPTH - 1) {
            try {
                below = descend(depth - 1, token, escapes);
            } catch (Escape escape) {
                if (depth == DEPTH / 4) {
                    throw escape;
                }
                below = token.number;
            }
        } else {
            below = descend(depth - 1, token, escapes);
        }
        return below + own[0] - depth;
    }

    static Token change(Token token, Random dice, int round) {
        int place = dice.nextInt(contested.length);
        contested[place % 3] = token.scratch = "round " + round;
        bytes[dice.nextInt(bytes.length)] = (byte) round;
        synchronized (counts) {
            counts[dice.nextInt(counts.length)] += 0x1_0000_0001L;
        }
        if (round % 40 == 7) {
            return new Token(descend(DEPTH, token, dice.nextBoolean()), 1);
        }
        switch (dice.nextInt(5)) {
            case 0 -> token = new Token(token.number, dice.nextInt(160));
            case 1 -> token.marks = token.marks.clone();
            case 2 -> System.arraycopy(contested, 0, contested, place / 2, 20);
            case 3 -> token.scratch = contested.clone();
            default -> token.scratch = new byte[dice.nextInt(10) == 0 ? 9000 : 40];
        }
        return token;
    }

    public static void main(String[] arguments) throws InterruptedException {
        for (int number = 0; number < TOKENS; number++) {
            shelf.set(number, new Token(number, number % 7));
        }
        Token[] hands = new Token[THREADS];
        Thread[] threads = new Thread[THREADS];
        for (int i = 0; i < THREADS; i++) {
            int own = i;
            threads[own] = new Thread(() -> {
                Random dice = new Random(own);
                Token token = new Token(TOKENS + own, 3);
                for (int round = 0; round < ROUNDS; round++) {
                    token = shelf.getAndSet(dice.nextInt(TOKENS), change(token, dice, round));
                }
                hands[own] = token;
            });
            threads[own].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }

        Token[] all = Arrays.copyOf(hands, THREADS + TOKENS);
        Arrays.setAll(all, i -> i < THREADS ? hands[i] : shelf.get(i - THREADS));
        int[] whole = Arrays.stream(all).filter(Token::isWhole).mapToInt(token -> token.number).toArray();
        System.out.println(Arrays.stream(whole).distinct().count());
        System.out.println(Long.toHexString(Arrays.stream(counts).sum()));
        System.out.println(Arrays.stream(contested).allMatch(it -> it == null || it instanceof String));
    }
}
