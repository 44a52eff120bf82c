/** What each partner has chosen among the preferences that its packs offer. */
@NullMarked
package org.claimgate.intake.preference;

import org.jspecify.annotations.NullMarked;
