/** The operations of every pack, and the registers of those without a teller. */
@NullMarked
package org.claimgate.validation.office;

import org.jspecify.annotations.NullMarked;
