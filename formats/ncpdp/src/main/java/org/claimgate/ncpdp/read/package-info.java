/** Takes bytes apart into records, segments and named values, each with its place. */
@NullMarked
package org.claimgate.ncpdp.read;

import org.jspecify.annotations.NullMarked;
