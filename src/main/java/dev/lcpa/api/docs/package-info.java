/** The OpenAPI document and Swagger UI. */
@NullMarked
package dev.lcpa.api.docs;

import org.jspecify.annotations.NullMarked;
