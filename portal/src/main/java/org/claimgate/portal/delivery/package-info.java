/** How responses reach a partner: its preferences, its SFTP login and its archive. */
@NullMarked
package org.claimgate.portal.delivery;

import org.jspecify.annotations.NullMarked;
