/** The operations of packs. Every page here is made from the API's descriptions, and knows no pack. */
@NullMarked
package org.claimgate.portal.programme;

import org.jspecify.annotations.NullMarked;
