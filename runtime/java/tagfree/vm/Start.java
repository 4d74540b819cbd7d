package tagfree.vm;

/** The first Java code to run. */
final class Start {
    private Start() {}

    static void run() {
        Tables.initializeEagerly();
        Initialization.prepare();
        Types.prepare();
        new Context().enterFirst();
        int status = 0;
        try {
            Tables.callMain(arguments());
        } catch (Throwable uncaught) {
            status = 1;
            System.err.print("Exception in thread \"main\" ");
            uncaught.printStackTrace();
        } finally {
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
