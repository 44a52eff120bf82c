/** Writes transmissions and batches from named values. */
@NullMarked
package org.claimgate.ncpdp.write;

import org.jspecify.annotations.NullMarked;
