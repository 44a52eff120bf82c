/** Submissions and the mailbox as SFTP folders. No path here names a file of the machine. */
@NullMarked
package org.claimgate.intake.sftp;

import org.jspecify.annotations.NullMarked;
