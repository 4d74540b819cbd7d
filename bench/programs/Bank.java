import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;

/** Four threads move money between accounts, under monitors and under a lock of java.util.concurrent. */
public class Bank {
    static final int TELLERS = 4, ACCOUNTS = 64, AUDIT_EVERY = 64;

    static final class Account {
        long balance = 1000;
    }

    final Account[] accounts = new Account[ACCOUNTS];
    final ReentrantLock journalLock = new ReentrantLock();
    final AtomicLong audits = new AtomicLong();
    long turnover;

    Bank() {
        for (int number = 0; number < ACCOUNTS; number++) {
            accounts[number] = new Account();
        }
    }

    void transfer(int from, int to, int amount) {
        // Always in this order, so that two tellers cannot wait for each other.
        synchronized (accounts[Math.min(from, to)]) {
            synchronized (accounts[Math.max(from, to)]) {
                accounts[from].balance -= amount;
                accounts[to].balance += amount;
            }
        }
        journalLock.lock();
        try {
            turnover += amount;
        } finally {
            journalLock.unlock();
        }
    }

    void serve(int seed, int transfers) {
        for (int done = 0; done < transfers; done++) {
            seed = seed * 1664525 + 1013904223;
            transfer((seed >>> 10) % ACCOUNTS, (seed >>> 20) % ACCOUNTS, seed >>> 28);
            if (done % AUDIT_EVERY == 0) {
                audits.incrementAndGet();
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Bank bank = new Bank();
        int transfers = Integer.parseInt(args[0]);
        Thread[] tellers = new Thread[TELLERS];
        for (int number = 0; number < TELLERS; number++) {
            int seed = number;
            tellers[number] = new Thread(() -> bank.serve(seed, transfers));
            tellers[number].start();
        }
        for (Thread teller : tellers) {
            teller.join();
        }
        long sum = bank.turnover + bank.audits.get();
        for (Account account : bank.accounts) {
            sum = sum * 31 + account.balance;
        }
        System.out.println(sum);
    }
}
