package dev.lcpa.controller.output;

import dev.lcpa.cell.Names;
import dev.lcpa.cell.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** What is wrong now, for the status. Each is logged when it appears or changes. Any thread may call. */
public final class Warnings {

    private static final int LONGEST_DETAIL = 2000;

    private final Log log;
    private final Map<String, Warning> byCode = new LinkedHashMap<>();

    public Warnings(Log log) {
        this.log = log;
    }

    public synchronized void raise(String code, String detail) {
        Warning warning = new Warning(code, StringUtils.abbreviate(detail, LONGEST_DETAIL));
        if (!warning.equals(byCode.put(code, warning))) {
            log.warn(warning.detail());
        }
    }

    /** Returns whether it stood. */
    public synchronized boolean clear(String code) {
        return byCode.remove(code) != null;
    }

    /** Raises it with the first few of these ids in place of the template's %s, or clears it if there are none. */
    public void about(List<String> ids, String code, String template) {
        if (ids.isEmpty()) {
            clear(code);
        } else {
            raise(code, template.formatted(Names.firstFew(ids)));
        }
    }

    public synchronized List<Warning> all() {
        return List.copyOf(byCode.values());
    }
}
