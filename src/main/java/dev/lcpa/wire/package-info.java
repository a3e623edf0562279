/** What both programs need to talk: strict reading of JSON and CBOR into records, with every fault at once. It knows no Spring. */
@NullMarked
package dev.lcpa.wire;

import org.jspecify.annotations.NullMarked;
