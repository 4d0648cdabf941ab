/** The rows of a case table as cases to answer: their columns, their checks and their results. */
@NullMarked
package org.crackcurve.assessment.cases;

import org.jspecify.annotations.NullMarked;
