/**
 * Opens files of every form as sheets of text lines: encodings, gzip, workbooks and Parquet. It
 * knows nothing of what the lines mean.
 */
@NullMarked
package org.crackcurve.form;

import org.jspecify.annotations.NullMarked;
