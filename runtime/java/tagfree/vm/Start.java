package tagfree.vm;

/** The first Java code to run. */
final class Start {
    private Start() {}

    static void run(Object registers, int cores) {
        Tables.initializeEagerly();
        Initialization.prepare();
        Types.prepare();
        Monitor.prepare();
        Scheduler.cores = cores;
        Task main = new Task();
        main.registers = registers;
        main.ownerCode = Monitor.FIRST_OWNER;
        main.state = Task.RUNNABLE;
        main.enterFirst();
        int status = 0;
        try {
            Tables.callMain(arguments());
        } catch (Throwable uncaught) {
            status = 1;
            main.reportUncaught(uncaught);
        } finally {
            if (Scheduler.active != null) {
                Scheduler.active.finishMain();
            }
            System.exit(status);
        }
    }

    private static String[] arguments() {
        String[] arguments = new String[Host.argumentCount()];
        for (int i = 0; i < arguments.length; i++) {
            byte[] bytes = new byte[Host.argument(i, new byte[0])];
            Host.argument(i, bytes);
            arguments[i] = new String(bytes);
        }
        return arguments;
    }
}
