/**
 * The stages as Spark transformations. Each maps a function of the core over files, records or
 * families.
 */
@NullMarked
package org.crackcurve.spark;

import org.jspecify.annotations.NullMarked;
