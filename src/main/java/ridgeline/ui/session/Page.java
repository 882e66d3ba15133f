package ridgeline.ui.session;

import java.util.List;
import javafx.scene.Node;
import javafx.util.Subscription;

/**
 * What stands beside the map for one view of one site.
 *
 * @param actions stay in sight at the foot; the last is the one obvious next action
 * @param leave undoes whatever the page has hung on the map or the session
 */
public record Page(Node body, List<Node> actions, Subscription leave) {
    public static Page of(Node body, Node... actions) {
        return new Page(body, List.of(actions), Subscription.EMPTY);
    }
}
