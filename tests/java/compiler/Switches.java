// Switches that become tables, chains and trees, with keys at the ends of the range.
public class Switches {
    static final int MIN = Integer.MIN_VALUE, MAX = Integer.MAX_VALUE;

    static int sparse(int key) {
        return switch (key) {
            case MIN -> 1;
            case -1_000_000 -> 2;
            case -129, -128 -> 3;
            case 0 -> 4;
            case 127, 128 -> 5;
            case 1000, 1001, 1002, 1004, 1005 -> 6 + key;
            case 131_072 -> 7;
            case MAX -> 8;
            default -> 0;
        };
    }

    static int lowest(int key) {
        return switch (key) {
            case MIN -> 1;
            case MIN + 1 -> 2;
            case MIN + 2 -> 3;
            case MIN + 4 -> 4;
            default -> 0;
        };
    }

    static int highest(int key) {
        return switch (key) {
            case MAX -> 1;
            case MAX - 1 -> 2;
            case MAX - 2 -> 3;
            case MAX - 4 -> 4;
            default -> 0;
        };
    }

    @SuppressWarnings("fallthrough")
    static int falling(int key) {
        int sum = 0;
        switch (key) {
            case 2:
                sum += 1;
            default:
                sum += 10;
            case 3:
                sum += 100;
                break;
            case 5:
            case 6:
                sum += 1000;
            case 8:
                sum += 10000;
        }
        switch (key) {
            default:
                sum++;
        }
        return sum;
    }

    static int words(String word) {
        // The first two have the same hash code.
        return switch (word) {
            case "Aa" -> 1;
            case "BB" -> 2;
            case "" -> 3;
            default -> 4;
        };
    }

    public static void main(String[] args) {
        for (int centre : new int[] {MIN, -1_000_000, -128, 3, 127, 1002, 131_072, MAX}) {
            StringBuilder line = new StringBuilder();
            for (int key = centre - 5; key != centre + 6; key++) {
                line.append(sparse(key))
                    .append(lowest(key))
                    .append(highest(key))
                    .append(falling(key))
                    .append(' ');
            }
            System.out.println(line);
        }
        System.out.println(falling(5) + " " + lowest(MIN + 3) + " " + highest(MAX) + " " + sparse(1004));
        System.out.println("" + words("Aa") + words("BB") + words("C#") + words(""));
    }
}
