/** The program that closes the loop between a base station and the quotas: its command and its web port. It has no Java API. */
@NullMarked
package dev.lcpa.controller;

import org.jspecify.annotations.NullMarked;
