/** A streaming reader and writer of NCPDP batches and transmissions. */
@NullMarked
package org.claimgate.ncpdp;

import org.jspecify.annotations.NullMarked;
