/** What the packs of fixed-width files share: the base pack, rules' subjects from layouts, and bases for judging and generating. */
@NullMarked
package org.claimgate.packs.flatfile;

import org.jspecify.annotations.NullMarked;
