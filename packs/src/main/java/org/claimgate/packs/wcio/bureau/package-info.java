/** Which records, fields and codes of the WCIO's specifications a bureau uses. */
@NullMarked
package org.claimgate.packs.wcio.bureau;

import org.jspecify.annotations.NullMarked;
