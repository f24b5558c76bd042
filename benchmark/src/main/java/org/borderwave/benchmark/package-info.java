/** Measures the product's speed, on invented data that a seed fixes. */
@NullMarked
package org.borderwave.benchmark;

import org.jspecify.annotations.NullMarked;
