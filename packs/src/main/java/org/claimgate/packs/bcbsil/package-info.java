/** Blue Cross and Blue Shield of Illinois and its labor funds: the dispositions that a Fund returns for its claims. */
@NullMarked
package org.claimgate.packs.bcbsil;

import org.jspecify.annotations.NullMarked;
