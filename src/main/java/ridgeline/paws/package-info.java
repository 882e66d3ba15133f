/** The client of a white space database: PAWS (RFC 7545) over HTTPS, strict in what it sends and tolerant in what it reads. */
@NullMarked
package ridgeline.paws;

import org.jspecify.annotations.NullMarked;
