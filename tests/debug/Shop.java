import java.util.ArrayList;
import java.util.List;

/** A program to debug: fields, arrays, a callback, an exception and a thread. */
public class Shop {
    static int sold;
    static List<Item> stock = new ArrayList<>();

    static class Item {
        final String name;
        long cents;
        Item next;

        Item(String name, long cents) {
            this.name = name;
            this.cents = cents;
        }

        long price(int count) {
            return cents * count;
        }
    }

    static long total(int[] counts) {
        long sum = 0;
        for (int i = 0; i < counts.length; i++) {
            Item item = stock.get(i);
            sum += item.price(counts[i]);
            sold += counts[i];
        }
        return sum;
    }

    public static void main(String[] args) throws InterruptedException {
        Item tea = new Item("tea", 250);
        stock.add(tea);
        stock.add(new Item("jam", 400));
        tea.next = stock.get(1);
        double rate = 1.5;
        int[] counts = {2, 3};
        System.gc();
        System.out.println(total(counts) * rate);
        stock.forEach(item -> {
            item.cents++;
        });
        try {
            System.out.println(tea.next.next.name);
        } catch (NullPointerException error) {
            System.out.println("no third item");
        }
        Thread clerk = new Thread(() -> total(new int[] {7}));
        clerk.start();
        clerk.join();
        System.out.println(sold);
    }
}
