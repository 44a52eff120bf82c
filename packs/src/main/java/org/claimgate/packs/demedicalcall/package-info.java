/** Delaware's workers' compensation Medical Data Call. */
@NullMarked
package org.claimgate.packs.demedicalcall;

import org.jspecify.annotations.NullMarked;
