/** What workers' compensation data calls share: control records, file acceptance, quality tracking and the quarter's end. */
@NullMarked
package org.claimgate.packs.datacall;

import org.jspecify.annotations.NullMarked;
