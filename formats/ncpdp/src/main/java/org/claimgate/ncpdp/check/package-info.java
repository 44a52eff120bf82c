/** Judges batches and transmissions by the standard and by a programme's profile. */
@NullMarked
package org.claimgate.ncpdp.check;

import org.jspecify.annotations.NullMarked;
