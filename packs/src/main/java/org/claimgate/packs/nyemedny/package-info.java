/** New York Medicaid's pharmacy transactions: eligibility, service authorisation, drug-use review and claim capture. */
@NullMarked
package org.claimgate.packs.nyemedny;

import org.jspecify.annotations.NullMarked;
