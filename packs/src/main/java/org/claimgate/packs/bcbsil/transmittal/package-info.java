/** Online transmittals: requests about a claim between a Fund and the Full Service Unit. */
@NullMarked
package org.claimgate.packs.bcbsil.transmittal;

import org.jspecify.annotations.NullMarked;
