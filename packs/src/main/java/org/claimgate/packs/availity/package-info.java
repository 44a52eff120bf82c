/** The Availity clearinghouse: its gates, acknowledgements and reports. */
@NullMarked
package org.claimgate.packs.availity;

import org.jspecify.annotations.NullMarked;
