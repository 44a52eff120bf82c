/** Nova Scotia MSI: batches of service encounters and eligibility requests, their adjudication, statements, and the MSIeLink exchange. */
@NullMarked
package org.claimgate.packs.nsmsi;

import org.jspecify.annotations.NullMarked;
