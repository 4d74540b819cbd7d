import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Writes, parses and summarises JSON documents: strings, builders, hash maps and sorted maps. */
public class Json {
    final String text;
    int position;

    Json(String text) {
        this.text = text;
    }

    static String word(Random random) {
        StringBuilder word = new StringBuilder();
        for (int length = 2 + random.nextInt(3); length > 0; length--) {
            word.append((char) ('a' + random.nextInt(9)));
        }
        return word.toString();
    }

    static Object generate(Random random, int depth) {
        int kind = depth == 0 ? random.nextInt(3) : 3 + random.nextInt(2);
        switch (kind) {
            case 0:
                return random.nextInt(1_000_000);
            case 1:
                return word(random) + " \"" + word(random) + "\"";
            case 2:
                return random.nextBoolean();
            case 3:
                List<Object> list = new ArrayList<>();
                while (list.size() < 6) {
                    list.add(generate(random, depth - 1));
                }
                return list;
            default:
                Map<String, Object> map = new LinkedHashMap<>();
                while (map.size() < 6) {
                    map.put(word(random), generate(random, depth - 1));
                }
                return map;
        }
    }

    static void write(Object value, StringBuilder out) {
        if (value instanceof String string) {
            out.append('"').append(string.replace("\"", "\\\"")).append('"');
        } else if (value instanceof List<?> list) {
            char separator = '[';
            for (Object item : list) {
                write(item, out.append(separator));
                separator = ',';
            }
            out.append(']');
        } else if (value instanceof Map<?, ?> map) {
            char separator = '{';
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey(), out.append(separator));
                write(entry.getValue(), out.append(':'));
                separator = ',';
            }
            out.append('}');
        } else {
            out.append(value);
        }
    }

    Object parse() {
        char first = text.charAt(position++);
        if (first == '[') {
            List<Object> list = new ArrayList<>();
            do {
                list.add(parse());
            } while (text.charAt(position++) == ',');
            return list;
        }
        if (first == '{') {
            Map<String, Object> map = new LinkedHashMap<>();
            do {
                String key = (String) parse();
                position++;
                map.put(key, parse());
            } while (text.charAt(position++) == ',');
            return map;
        }
        if (first == '"') {
            StringBuilder string = new StringBuilder();
            for (char next; (next = text.charAt(position++)) != '"';) {
                string.append(next == '\\' ? text.charAt(position++) : next);
            }
            return string.toString();
        }
        int start = position - 1;
        while (Character.isLetterOrDigit(text.charAt(position))) {
            position++;
        }
        String token = text.substring(start, position);
        return Character.isDigit(first) ? Integer.valueOf(token) : Boolean.valueOf(token);
    }

    static void countKeys(Object value, Map<String, Integer> counts) {
        if (value instanceof List<?> list) {
            list.forEach(item -> countKeys(item, counts));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> {
                counts.merge((String) key, 1, Integer::sum);
                countKeys(item, counts);
            });
        }
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        Map<String, Integer> counts = new TreeMap<>();
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            Object document = generate(random, 5);
            StringBuilder text = new StringBuilder();
            write(document, text);
            Object parsed = new Json(text.toString()).parse();
            countKeys(parsed, counts);
            sum = sum * 31 + (parsed.equals(document) ? parsed.hashCode() : 0);
        }
        System.out.println(sum + " " + counts.size() + " " + counts.hashCode());
    }
}
