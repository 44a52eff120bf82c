/** The Funds, and the claims that were sent to them. */
@NullMarked
package org.claimgate.packs.bcbsil.claim;

import org.jspecify.annotations.NullMarked;
