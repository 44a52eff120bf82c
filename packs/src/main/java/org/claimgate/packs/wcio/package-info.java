/** The WCIO's layouts for workers' compensation: indemnity reporting (WCIND), and what differs from bureau to bureau. */
@NullMarked
package org.claimgate.packs.wcio;

import org.jspecify.annotations.NullMarked;
