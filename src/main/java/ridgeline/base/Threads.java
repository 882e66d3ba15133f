package ridgeline.base;

/** Background threads, which never keep the program from ending. */
public final class Threads {
    private Threads() {}

    public static Thread daemon(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
