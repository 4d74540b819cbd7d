import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Executors, futures, timers and fork-join tasks. */
public class Pools {
    static final TimeUnit MILLIS = TimeUnit.MILLISECONDS;

    static void show(Callable<?> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e instanceof RejectedExecutionException ? "rejected" : e);
        }
    }

    static Callable<String> after(long millis, String result) {
        return () -> {
            Thread.sleep(millis);
            return Objects.requireNonNull(result, "no result");
        };
    }

    static void executors() throws Exception {
        for (ExecutorService pool : List.of(Executors.newFixedThreadPool(3), Executors.newCachedThreadPool(),
                Executors.newSingleThreadExecutor(), Executors.newScheduledThreadPool(2), new ForkJoinPool(3))) {
            List<Callable<Integer>> squares = new ArrayList<>();
            for (int i = 0; i < 50; i++) {
                int n = i;
                squares.add(() -> n * n);
            }
            int sum = 0;
            for (Future<Integer> square : pool.invokeAll(squares)) {
                sum += square.get();
            }
            System.out.print(sum + " " + pool.invokeAny(List.of(after(0, null), after(5, "any"))) + " ");
            Future<String> last = pool.submit(after(20, "last"));
            pool.shutdown();
            System.out.print(pool.awaitTermination(1, TimeUnit.MINUTES) + " " + last.get() + " ");
            show(() -> pool.submit(after(0, "late")));
        }
    }

    static void sizing() throws Exception {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 2, 10, MILLIS, new ArrayBlockingQueue<>(1));
        List<Future<String>> futures = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            show(() -> futures.add(pool.submit(after(100_000, "slow"))) + " " + pool.getPoolSize());
        }
        show(() -> futures.get(0).get(1, MILLIS));
        futures.forEach(future -> future.cancel(true));
        show(() -> futures.get(0).get());
        while (pool.getPoolSize() > 1) {
            Thread.sleep(5);
        }
        show(() -> pool.submit(after(0, null)).get());
        CountDownLatch running = new CountDownLatch(1);
        Future<String> interrupted = pool.submit(() -> {
            running.countDown();
            return after(100_000, "slow").call();
        });
        running.await();
        pool.execute(() -> {});
        show(() -> pool.shutdownNow().size() + " " + pool.awaitTermination(1, TimeUnit.MINUTES));
        show(interrupted::get);
        show(() -> pool.toString().replaceAll("@\\w+", ""));

        ExecutorService cached = Executors.newCachedThreadPool();
        CompletionService<String> service = new ExecutorCompletionService<>(cached);
        service.submit(after(300, "slow"));
        service.submit(() -> Thread.currentThread().getName());
        show(() -> service.take().get() + " " + service.take().get());
        show(() -> cached.invokeAll(List.of(after(100_000, "slow")), 5, MILLIS).get(0).isCancelled());
        cached.shutdown();
    }

    static void timers() throws Exception {
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        List<String> log = new Vector<>();
        CountDownLatch ticks = new CountDownLatch(6);
        scheduler.schedule(() -> log.add("second"), 400, MILLIS);
        scheduler.schedule(() -> log.add("first"), 200, MILLIS);
        ScheduledFuture<?> periodic = scheduler.scheduleAtFixedRate(ticks::countDown, 0, 5, MILLIS);
        ticks.await();
        scheduler.shutdown();
        show(() -> scheduler.awaitTermination(1, TimeUnit.MINUTES) + " " + log + " " + periodic.isCancelled());

        Timer timer = new Timer();
        BlockingQueue<String> names = new LinkedBlockingQueue<>();
        timer.schedule(new TimerTask() {
            int runs;

            @Override
            public void run() {
                names.add(Thread.currentThread().getName() + (++runs == 2 ? " " + cancel() : ""));
            }
        }, 5, 5);
        show(() -> names.take() + ", " + names.take() + ", " + names.poll(30, MILLIS));
        timer.cancel();
    }

    static void stages() {
        CompletableFuture<Integer> source = new CompletableFuture<>();
        for (String name : List.of("a", "b", "c")) {
            source.thenRun(() -> System.out.print(name)).thenRun(() -> System.out.print(name + "' "));
        }
        CompletableFuture<Integer> chain = source;
        for (int i = 0; i < 5000; i++) {
            chain = chain.thenApply(n -> n + 1);
        }
        source.complete(0);
        show(chain::join);

        CompletableFuture<Integer> six = CompletableFuture.supplyAsync(() -> 2)
            .thenCombineAsync(CompletableFuture.supplyAsync(() -> 3), (a, b) -> a * b)
            .thenCompose(n -> CompletableFuture.supplyAsync(() -> n, CompletableFuture.delayedExecutor(5, MILLIS)));
        CompletableFuture<Integer> failed = six.thenApply(n -> n / (n - 6));
        show(six::get);
        show(failed::get);
        show(failed::join);
        show(() -> failed.handle((value, failure) -> value + " " + failure.getClass()).join());
        show(() -> failed.whenComplete((value, failure) -> {}).exceptionally(failure -> -1).join());
        show(() -> failed.exceptionallyCompose(failure -> six).join());
        show(() -> CompletableFuture.allOf(six, failed).isCompletedExceptionally());
        show(() -> CompletableFuture.anyOf(new CompletableFuture<>(), six).get());
        show(() -> new CompletableFuture<Integer>().applyToEither(six, n -> -n).get());
        show(() -> new CompletableFuture<>().orTimeout(5, MILLIS).get());
        show(() -> new CompletableFuture<>().completeOnTimeout("late", 5, MILLIS).get());
        CompletableFuture<Integer> cancelled = new CompletableFuture<>();
        CompletableFuture<Integer> follower = cancelled.thenApply(n -> n);
        show(() -> cancelled.cancel(true) + " " + follower.isCancelled());
        show(cancelled::get);
        show(follower::join);
    }

    @SuppressWarnings("serial")
    static class Fibonacci extends RecursiveTask<Integer> {
        final int n;

        Fibonacci(int n) {
            this.n = n;
        }

        @Override
        protected Integer compute() {
            if (n < 2) {
                return n;
            }
            ForkJoinTask<Integer> first = new Fibonacci(n - 1).fork();
            ForkJoinTask<Integer> second = new Fibonacci(n - 2).fork();
            return first.join() + second.join();
        }
    }

    @SuppressWarnings("serial")
    static class Leaves extends CountedCompleter<Void> {
        static final LongAdder count = new LongAdder();
        final int depth;

        Leaves(Leaves parent, int depth) {
            super(parent);
            this.depth = depth;
        }

        @Override
        public void compute() {
            for (int below = depth - 1; below >= 0; below--) {
                addToPendingCount(1);
                new Leaves(this, below).fork();
            }
            count.increment();
            tryComplete();
        }
    }

    public static void main(String[] args) throws Exception {
        executors();
        sizing();
        timers();
        stages();
        show(() -> new ForkJoinPool(4).invoke(new Fibonacci(18)) + " " + new Fibonacci(12).invoke());
        new Leaves(null, 9).invoke();
        show(Leaves.count::sum);
        show(() -> ThreadLocalRandom.current().nextInt(5, 6));
    }
}
