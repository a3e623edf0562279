package dev.lcpa.controller;

import dev.lcpa.wire.ProblemBody;
import dev.lcpa.wire.Records;
import java.util.Map;

/** An answer, with any headers beside its type. */
record Reply(int status, String type, byte[] body, Map<String, String> headers) {

    static Reply of(String type, byte[] body) {
        return new Reply(200, type, body, Map.of());
    }

    static Reply json(Record value) {
        return of("application/json", Records.writeJson(value));
    }

    static Reply problem(ProblemBody problem) {
        return new Reply(problem.status(), "application/problem+json", Records.writeJson(problem), Map.of());
    }

    static Reply problem(int status, String code, String detail) {
        return problem(ProblemBody.of(status, code, detail));
    }

    Reply with(String header, String value) {
        return new Reply(status, type, body, Map.of(header, value));
    }
}
