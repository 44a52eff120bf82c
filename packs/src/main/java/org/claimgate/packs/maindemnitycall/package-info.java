/** The Indemnity Data Call of the Workers' Compensation Rating and Inspection Bureau of Massachusetts. */
@NullMarked
package org.claimgate.packs.maindemnitycall;

import org.jspecify.annotations.NullMarked;
