/** What packs keep and do, on PostgreSQL: their registers, their post, their operations and their daily runs. */
@NullMarked
package org.claimgate.platform.office;

import org.jspecify.annotations.NullMarked;
