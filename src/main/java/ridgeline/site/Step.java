package ridgeline.site;

/** The five steps of an installation, in order. */
public enum Step {
    PLAN("Plan"),
    NOTIFY("Notify"),
    MEASURE("Measure"),
    REGISTER("Register"),
    COMMENCE("Commence");

    private final String title;

    Step(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
