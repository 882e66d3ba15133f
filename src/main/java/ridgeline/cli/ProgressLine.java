package ridgeline.cli;

import ridgeline.base.Progress;

/** Shows long work on standard error: one line rewritten on a console, a line every few seconds elsewhere. */
final class ProgressLine implements Progress {
    private final Terminal terminal;
    private long shownAtNanos = System.nanoTime();
    private int width;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void report(String what, double fraction) {
        boolean console = terminal.console() != null;
        if (fraction >= 1 && width > 0) {
            terminal.err().print("\r" + " ".repeat(width) + "\r");
            terminal.err().flush();
            width = 0;
        }
        if (fraction >= 1 || System.nanoTime() - shownAtNanos < (console ? 200_000_000L : 2_000_000_000L)) {
            return;
        }
        shownAtNanos = System.nanoTime();
        String line = fraction < 0 ? what : what + " " + Math.round(fraction * 100) + "%";
        if (console) {
            width = Math.max(width, line.length());
            terminal.err().print("\r" + line + " ".repeat(width - line.length()) + "\r");
            terminal.err().flush();
        } else {
            terminal.err().println(line);
        }
    }
}
