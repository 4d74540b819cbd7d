import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The commonest words of the input, with streams, regular expressions and formatting.
 *
 * <p>tagfree run samples/java/WordCount.java &lt; README.md
 */
public class WordCount {
    public static void main(String[] args) {
        Map<String, Long> counts = new BufferedReader(new InputStreamReader(System.in)).lines()
            .flatMap(line -> Arrays.stream(line.toLowerCase().split("\\P{L}+")))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(5)
            .forEach(entry -> System.out.printf("%6d %s%n", entry.getValue(), entry.getKey()));
    }
}
