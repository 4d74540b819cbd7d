import java.util.ArrayList;
import java.util.List;

/** Parses a string into small objects, a character at a time, with each character and each word a string. */
public class Formulas {
    interface Term {
        int weight();
    }

    record Literal(String digits) implements Term {
        @Override
        public int weight() {
            return digits.length();
        }
    }

    record Application(String name, List<Term> arguments) implements Term {
        @Override
        public int weight() {
            int weight = name.length();
            for (Term argument : arguments) {
                weight = weight * 3 + argument.weight();
            }
            return weight;
        }
    }

    static final String[] NAMES = {"sum", "product", "least", "x", "distance", "if"};

    final String text;
    int position = -1;
    String current;

    Formulas(String text) {
        this.text = text;
        advance();
    }

    void advance() {
        position++;
        current = position < text.length() ? text.substring(position, position + 1) : "";
    }

    boolean take(String symbol) {
        while (" ".equals(current) || "\n".equals(current)) {
            advance();
        }
        boolean isThere = symbol.equals(current);
        if (isThere) {
            advance();
        }
        return isThere;
    }

    Term term() {
        boolean isNumber = take("#");
        int start = position;
        while (!current.isEmpty() && Character.isLetterOrDigit(current.charAt(0))) {
            advance();
        }
        String word = text.substring(start, position);
        if (isNumber) {
            return new Literal(word);
        }
        List<Term> arguments = new ArrayList<>();
        if (take("(")) {
            do {
                arguments.add(term());
            } while (take(","));
            take(")");
        }
        return new Application(word, arguments);
    }

    static void write(StringBuilder text, int depth, int seed) {
        if (depth == 0) {
            text.append('#').append(seed >>> 18);
            return;
        }
        text.append(NAMES[(seed >>> 8) % NAMES.length]).append('(');
        for (int left = 1 + (seed >>> 30); left >= 0; left--) {
            seed = seed * 1664525 + 1013904223;
            write(text, depth - 1, seed);
            text.append(left == 0 ? ")" : depth > 2 ? ",\n" : ", ");
        }
    }

    public static void main(String[] args) {
        StringBuilder builder = new StringBuilder();
        write(builder, 6, 11);
        String text = builder.toString();
        int sum = text.length();
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            sum = sum * 31 + new Formulas(text).term().weight();
        }
        System.out.println(sum);
    }
}
