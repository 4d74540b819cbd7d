import java.util.Random;

/** Made-up text for the libraries to work on, in which some words are far more common than others. */
final class Prose {
    private static final String[] SYLLABLES = {"ta", "ri", "on", "mel", "shu", "e", "gra", "pin", "do", "ks"};

    private final Random random = new Random(1);

    int below(int limit) {
        return random.nextInt(limit);
    }

    String word() {
        StringBuilder word = new StringBuilder();
        for (int rank = 1 + below(1 << 1 + below(13)); rank > 0; rank /= SYLLABLES.length) {
            word.append(SYLLABLES[rank % SYLLABLES.length]);
        }
        return word.toString();
    }

    String sentence() {
        StringBuilder sentence = new StringBuilder(word());
        for (int left = 3 + below(12); left > 0; left--) {
            sentence.append(below(8) == 0 ? ", " : " ").append(word());
        }
        return sentence.append('.').toString();
    }
}
