import java.math.BigDecimal;
import java.math.MathContext;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import tagfree.gc.Opcodes;
import tagfree.gc.StackTables;

/**
 * Prints the descriptor of every site in its own code, as the collector would find it, and then looks sites
 * up at random, often the same few. It must run under a collector that lets user mode read raw memory.
 */
public class SiteProbe {
    public static void main(String[] args) {
        // Never true, but links enough of the library for several segments of 64 KB and many descriptors.
        if (args.length > 1) {
            System.out.println(new BigDecimal(args[0].replaceAll(args[1], "")).sqrt(MathContext.DECIMAL64));
            System.out.println(MessageFormat.format(args[0], new Scanner(System.in).nextDouble()));
        }
        int start = StackTables.word(4);
        List<Integer> sites = new ArrayList<>();
        List<Integer> descriptors = new ArrayList<>();
        for (int address = start; address < StackTables.word(5); address += 4) {
            if (Opcodes.isSite(Opcodes.at(address))) {
                sites.add(address);
                descriptors.add(StackTables.descriptorAt(address));
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int site = random.nextInt(random.nextBoolean() ? 24 : sites.size());
            if (StackTables.descriptorAt(sites.get(site)) != descriptors.get(site)) {
                throw new AssertionError(String.format("site %d has changed", site));
            }
        }
        StringBuilder text = new StringBuilder();
        for (int site = 0; site < sites.size(); site++) {
            text.append(sites.get(site) - start).append(' ').append(descriptors.get(site)).append('\n');
        }
        System.out.print(text);
    }
}
