/** The tables that an admin loads for one pack, such as its fees. */
@NullMarked
package org.claimgate.packs.reference;

import org.jspecify.annotations.NullMarked;
