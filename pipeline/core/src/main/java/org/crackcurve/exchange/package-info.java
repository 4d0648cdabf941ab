/** A material with its laws, and the JSON file in which it is exported and read back. */
@NullMarked
package org.crackcurve.exchange;

import org.jspecify.annotations.NullMarked;
