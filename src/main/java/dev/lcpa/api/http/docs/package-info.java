/** The OpenAPI document and Swagger UI. */
@NullMarked
package dev.lcpa.api.http.docs;

import org.jspecify.annotations.NullMarked;
