package dev.lcpa.shipping;

import java.util.Base64;

/** The text form of a key or a certificate (RFC 7468). */
final class Pem {

    private Pem() {}

    static String of(String label, byte[] der) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(der));
    }
}
