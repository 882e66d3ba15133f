/** The Register step: the fields to sign, the outbox and the channels. */
@NullMarked
package ridgeline.ui.register;

import org.jspecify.annotations.NullMarked;
