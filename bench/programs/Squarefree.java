import java.util.Arrays;

/** Counts the numbers without a square factor: fills a new boolean array, and strides over it. */
public class Squarefree {
    static int count(int limit) {
        boolean[] isFree = new boolean[limit];
        Arrays.fill(isFree, true);
        for (int root = 2; root * root <= limit; root++) {
            for (int multiple = root * root; multiple <= limit; multiple += root * root) {
                isFree[multiple - 1] = false;
            }
        }
        int count = 0;
        for (boolean is : isFree) {
            if (is) {
                count++;
            }
        }
        return count;
    }

    public static void main(String[] args) {
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            sum = sum * 31 + count(4000 + round % 1000);
        }
        System.out.println(sum);
    }
}
