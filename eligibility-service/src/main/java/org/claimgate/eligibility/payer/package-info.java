/** The payer directory, and the real-time calls to the payers in it. */
@NullMarked
package org.claimgate.eligibility.payer;

import org.jspecify.annotations.NullMarked;
