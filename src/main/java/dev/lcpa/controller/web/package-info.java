/** The port on which trainers, people and Prometheus reach the controller. */
@NullMarked
package dev.lcpa.controller.web;

import org.jspecify.annotations.NullMarked;
