/** Parts of a judged file, written again: an 837 with only some claims, or each record on its own. */
@NullMarked
package org.claimgate.x12.extract;

import org.jspecify.annotations.NullMarked;
