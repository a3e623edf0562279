/** The OpenAPI document and Swagger UI. */
@NullMarked
package dev.lcpa.api.openapi;

import org.jspecify.annotations.NullMarked;
