/** The segments, fields and codes of each NCPDP version, read from a table that a pack can extend. */
@NullMarked
package org.claimgate.ncpdp.dictionary;

import org.jspecify.annotations.NullMarked;
