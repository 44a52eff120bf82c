/** What every pharmacy pack shares: the NCPDP format under a pack's settings and rules, its responses and generated files. */
@NullMarked
package org.claimgate.packs.ncpdp;

import org.jspecify.annotations.NullMarked;
