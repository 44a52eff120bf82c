/** A streaming reader and writer of fixed-width files, driven by layout tables. */
@NullMarked
package org.claimgate.flatfile;

import org.jspecify.annotations.NullMarked;
