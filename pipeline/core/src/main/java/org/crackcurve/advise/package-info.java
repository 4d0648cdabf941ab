/** What the tests of a material cover, and what to test next. */
@NullMarked
package org.crackcurve.advise;

import org.jspecify.annotations.NullMarked;
