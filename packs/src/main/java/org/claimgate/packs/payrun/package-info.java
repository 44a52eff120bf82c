/** Prices, holds and pays the claims of a programme that pays them itself, and closes its pay periods. */
@NullMarked
package org.claimgate.packs.payrun;

import org.jspecify.annotations.NullMarked;
