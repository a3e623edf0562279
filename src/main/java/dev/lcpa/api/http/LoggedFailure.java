package dev.lcpa.api.http;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.text.StringEscapeUtils;

/** A failure as the log shows it. Its message may quote a caller's id, so it is kept short and on one line. */
final class LoggedFailure extends Exception {

    private static final long serialVersionUID = 1L;
    private static final int LONGEST_MESSAGE = 300;

    private LoggedFailure(String message) {
        super(message);
    }

    /** With the class, message and stack of the root cause. */
    static LoggedFailure of(Exception failure) {
        Throwable root = ExceptionUtils.getRootCause(failure);
        LoggedFailure logged = new LoggedFailure(
                StringEscapeUtils.escapeJava(StringUtils.abbreviate(root.toString(), LONGEST_MESSAGE)));
        logged.setStackTrace(root.getStackTrace());
        return logged;
    }
}
