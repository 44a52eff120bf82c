/** Signed calls that tell a partner of a verdict or a new response, to an address that an admin has allowed. */
@NullMarked
package org.claimgate.intake.webhook;

import org.jspecify.annotations.NullMarked;
