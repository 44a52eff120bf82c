/** Michigan's pharmacy encounters: what the translator's response leaves to the 5066 error report. */
@NullMarked
package org.claimgate.packs.miencounters;

import org.jspecify.annotations.NullMarked;
