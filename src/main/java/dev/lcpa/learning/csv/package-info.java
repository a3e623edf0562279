/** Reads measured learning curves from CSV files as people and spreadsheets save them. */
@NullMarked
package dev.lcpa.learning.csv;

import org.jspecify.annotations.NullMarked;
