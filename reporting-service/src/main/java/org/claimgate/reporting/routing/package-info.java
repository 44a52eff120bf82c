/** What has been routed to payers, what they have answered, and what is overdue. */
@NullMarked
package org.claimgate.reporting.routing;

import org.jspecify.annotations.NullMarked;
