/** What supplemental payers paid toward Medicare Part D claims, as the transaction facilitator receives it. */
@NullMarked
package org.claimgate.packs.partdsupplemental;

import org.jspecify.annotations.NullMarked;
