/** What a pack keeps beyond the ledger, and the work that it does with it: on files, in real time and when asked. */
@NullMarked
package org.claimgate.engine.office;

import org.jspecify.annotations.NullMarked;
