/** Keys, certificates and signatures. */
@NullMarked
package ridgeline.signing;

import org.jspecify.annotations.NullMarked;
