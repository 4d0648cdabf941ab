/** Test records and the reasons for which input is left out: what the stages hand to each other. */
@NullMarked
package org.crackcurve.model;

import org.jspecify.annotations.NullMarked;
