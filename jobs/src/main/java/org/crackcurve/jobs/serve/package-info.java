/** The pages and the curve generator over HTTP, for a browser on the same machine. */
@NullMarked
package org.crackcurve.jobs.serve;

import org.jspecify.annotations.NullMarked;
