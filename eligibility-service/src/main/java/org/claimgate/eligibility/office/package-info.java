/** The registers of packs with a teller: their counter, their operations and their daily runs. */
@NullMarked
package org.claimgate.eligibility.office;

import org.jspecify.annotations.NullMarked;
