/** Handing transactions on to payers, and their answers back to whoever sent them. */
@NullMarked
package org.claimgate.engine.routing;

import org.jspecify.annotations.NullMarked;
