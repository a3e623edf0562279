package dev.lcpa.wire;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A refusal as RFC 9457 has it. Its code is in kebab case, and gives both the type and the title. */
public record ProblemBody(
        String type,
        String title,
        int status,
        String detail,
        @Nullable List<Violation> errors) {

    public static final String TYPE_PREFIX = "urn:lcpa:problem:";

    public static ProblemBody of(int status, String code, String detail) {
        return new ProblemBody(TYPE_PREFIX + code, titleOf(code), status, detail, null);
    }

    public static ProblemBody of(InvalidRequestException invalid) {
        ProblemBody bare = of(400, "invalid-request", String.valueOf(invalid.getMessage()));
        return new ProblemBody(bare.type, bare.title, bare.status, bare.detail, invalid.violations());
    }

    public static String titleOf(String code) {
        return StringUtils.capitalize(code.replace('-', ' '));
    }
}
