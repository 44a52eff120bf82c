/** What a pack says about its partners' mailboxes: folders, pick-up, archive, preferences and delivery. */
@NullMarked
package org.claimgate.engine.mailbox;

import org.jspecify.annotations.NullMarked;
