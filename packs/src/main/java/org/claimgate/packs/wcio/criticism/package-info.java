/** WCCRIT: the criticisms that a bureau records, sends to a carrier, follows up and reads back. */
@NullMarked
package org.claimgate.packs.wcio.criticism;

import org.jspecify.annotations.NullMarked;
