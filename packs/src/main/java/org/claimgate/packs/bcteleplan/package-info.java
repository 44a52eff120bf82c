/** British Columbia's Teleplan: a data centre's claims and eligibility requests, and the remittances of its payees. */
@NullMarked
package org.claimgate.packs.bcteleplan;

import org.jspecify.annotations.NullMarked;
