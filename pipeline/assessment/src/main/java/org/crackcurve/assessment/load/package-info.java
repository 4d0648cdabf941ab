/** Loads in time: blocks of cycles, and sequences counted by rainflow. */
@NullMarked
package org.crackcurve.assessment.load;

import org.jspecify.annotations.NullMarked;
