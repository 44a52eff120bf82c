/** The setting {@code routing}, by which any X12 pack becomes a clearinghouse. */
@NullMarked
package org.claimgate.packs.x12.routing;

import org.jspecify.annotations.NullMarked;
