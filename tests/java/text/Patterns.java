// Regular expressions: worked examples, then seeded random ones. An argument lists that many.
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class Patterns {
    static final Random RANDOM = new Random(2);

    static String attempt(Supplier<Object> action) {
        try {
            return String.valueOf(action.get());
        } catch (PatternSyntaxException e) {
            return e.getDescription() + " at " + e.getIndex();
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    static void show(Supplier<Object> action) {
        System.out.println(visible(attempt(action)));
    }

    static String visible(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : text.toCharArray()) {
            out.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        return out.toString();
    }

    static String findAll(Matcher matcher) {
        StringBuilder out = new StringBuilder();
        while (matcher.find()) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                out.append(group == 0 ? " " : ",").append(matcher.start(group) + "-" + matcher.end(group));
            }
            out.append(matcher.hitEnd() ? "h" : "").append(matcher.requireEnd() ? "r" : "");
        }
        return out.toString();
    }

    static void find(String text, String... regexes) {
        for (String regex : regexes) {
            show(() -> regex + ":" + findAll(Pattern.compile(regex).matcher(text)));
        }
    }

    static String pick(String choices) {
        String[] all = choices.split(" ");
        return all[RANDOM.nextInt(all.length)];
    }

    /** Groups capture only outside repetitions, where what backtracking leaves in them is specified. */
    static String expression(int depth, boolean repeated) {
        StringBuilder out = new StringBuilder();
        for (int terms = 1 + RANDOM.nextInt(3); terms > 0; terms--) {
            String quantifier = RANDOM.nextInt(5) > 1 ? ""
                : pick("* + ? *? +? ?? *+ ++ {2} {1,2} {0,2}? {2,}");
            int kind = RANDOM.nextInt(depth > 0 ? 12 : 8);
            if (kind < 7) {
                out.append(pick("a a b b c . [ab] [^a] \\w \\s \\W B [a-c&&[^b]] \\n") + quantifier);
            } else if (kind == 7) {
                out.append(pick("^ $ \\b \\B \\A \\z \\Z \\1 \\R (?<=a) (?<!b|ca) (?<=^.?) (?i) (?m) (?s)"));
            } else {
                String open = pick(repeated ? "(?: (?: (?= (?! (?>" : "( ( ( (?: (?: (?= (?! (?>");
                out.append(open + expression(depth - 1,
                    repeated || open.length() > 1 || !quantifier.isEmpty()));
                out.append(")" + quantifier);
            }
        }
        return RANDOM.nextInt(4) == 0 ? out + "|" + expression(depth - 1, repeated) : out.toString();
    }

    static String randomCase() {
        String regex = expression(2, false);
        StringBuilder text = new StringBuilder();
        for (int length = RANDOM.nextInt(9); length > 0; length--) {
            text.append("aaabbbcA \n\r".charAt(RANDOM.nextInt(11)));
        }
        Matcher matcher = Pattern.compile(regex).matcher(text);
        if (RANDOM.nextInt(4) == 0 && text.length() > 2) {
            matcher.region(1, text.length() - 1);
            matcher.useTransparentBounds(RANDOM.nextBoolean()).useAnchoringBounds(RANDOM.nextBoolean());
        }
        return regex + " on " + visible(text.toString()) + ":" + findAll(matcher) + " "
            + matcher.matches() + " "
            + matcher.hitEnd() + " " + matcher.lookingAt();
    }

    public static void main(String[] args) {
        find("One 2024-05-17, \u00e9t\u00c9 \u03a9\u03c9 \ud83d\ude00 e\u0301_x\r\n",
            "(?<y>\\d{4})-(\\d\\d)", "\\w+",
            "(?U)\\w+", "\\b", "\\p{Lu}", "\\p{IsAlphabetic}+", "\\p{IsGreek}", "\\p{InGreek}", "\\P{ASCII}",
            "(?iu)\u00c9", "(?i)\u00c9|one", "\\x{1F600}|\\u00e9|\\054|\\cM", "[^\\p{L}\\d\\s]", "\\X", "\\h",
            "(?x) O n # comment\n [ e ]", "\\Q4-0\\E+", "(?<=\ud83d\ude00.)e", "\\G\\w", "(.)(?=.*\\1)",
            "\\p{javaLowerCase}{2}",
            "[]\\-_a-]", "\\p{gc=Nd}{3}", "(?d).$", "(?<!\\d+)-?\\d", "(?iu)(\u03a9)\\1",
            "(?:(\\d)|-)+", "()*O");
        for (String bad : (
            "( ) a) [ [] [a [b-a] [a- * a** a{ a{1 a{2,1} a{,1} \\ \\y \\0 \\xg \\x{ \\x{110000} "
            + "\\u12 \\p \\p{ \\p{} \\p{Foo} \\p{IsFoo} \\p{a=b} (?<1>) (?<a (?<a>)(?<a>) \\k \\k<a> (?z) (? "
            + "(?<=(a|b)*) (?<=\\1) [\\b] [&&] [a-\\d] \\c {1} a{99999999999} [\\").split(" ")) {
            show(() -> bad + " " + attempt(() -> Pattern.compile(bad)));
        }
        show(() -> new PatternSyntaxException("Bad", "abc", 1).getMessage());
        Pattern pair = Pattern.compile("(?<key>\\w+)=(\\d+)?");
        for (String template : "$2:${key} \\$$0 $12 $3 $ \\ ${ ${x} ${1} ${key $x".split(" ")) {
            show(() -> pair.matcher("a=1, b=").replaceAll(template));
        }
        show(() -> pair.matcher("a=1 b=2").replaceFirst(match -> match.group(2) + "!"));
        show(() -> pair.matcher("a=1 b=2").results().map(MatchResult::group).toList());
        show(() -> pair.matcher("a=1").group());
        show(() -> pair.matcher("a=1").region(2, 1));
        for (int limit = -1; limit < 3; limit++) {
            for (String regex : new String[] {",", "", "\\s*,\\s*", "x"}) {
                System.out.print(Arrays.toString(Pattern.compile(regex).split(",a , b,,", limit)));
            }
            System.out.println();
        }
        show(() -> Pattern.compile("a.\\E", Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher("A.\\e")
            .matches());
        show(() -> Pattern.matches(Pattern.quote("1\\E*"), "1\\E*") + " " + Pattern.compile("(?i)a").flags());
        show(() -> Pattern.matches("(a+)+b", "a".repeat(60)) + " " + Pattern.matches("(?:ab)*c?",
            "ab".repeat(20000)));

        int digest = 0;
        for (int i = args.length > 0 ? Integer.parseInt(args[0]) : 1000; i > 0; i--) {
            String result = randomCase();
            digest = digest * 31 + result.hashCode();
            if (args.length > 0) {
                System.out.println(result);
            }
        }
        System.out.println(digest);
    }
}
