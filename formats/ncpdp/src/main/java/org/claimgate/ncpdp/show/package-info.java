/** NCPDP files with names in place of control characters: as JSON and back, and for the file viewer. */
@NullMarked
package org.claimgate.ncpdp.show;

import org.jspecify.annotations.NullMarked;
