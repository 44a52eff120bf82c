/** A Medicare Part D plan's side of the transfer of a beneficiary's monthly balances between plans. */
@NullMarked
package org.claimgate.packs.partdfir;

import org.jspecify.annotations.NullMarked;
