/** The commands. Each checks its arguments, calls the pipeline and prints. */
@NullMarked
package org.crackcurve.jobs;

import org.jspecify.annotations.NullMarked;
