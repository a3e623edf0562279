package dev.lcpa.api.route.curve;

import dev.lcpa.api.http.BodyStart;
import dev.lcpa.learning.csv.PointTable;
import dev.lcpa.learning.csv.TableException;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.LimitExceededException;
import dev.lcpa.wire.Violations;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.stereotype.Component;

/** Answers a fit whose points come as a CSV file, and whose options come in the query. */
@Component
class CsvFits {

    /** The decoded text and its copies, and the rows with the end of each cell. */
    private static final long HEAP_PER_BYTE = 12;

    private final FitRules rules;
    private final Limits limits;
    private final FitSettings settings;
    private final Admission admission;

    private final RequestMemory memory;

    CsvFits(FitRules rules, Limits limits, FitSettings settings, Admission admission, RequestMemory memory) {
        this.memory = memory;
        this.rules = rules;
        this.limits = limits;
        this.settings = settings;
        this.admission = admission;
    }

    FitAnswer answer(HttpServletRequest http) {
        Charset declared = MediaType.parseMediaType(http.getContentType()).getCharset();
        byte[] file = bytesOf(http);
        memory.charge(HEAP_PER_BYTE * file.length);
        return admission.run(Lane.QUICK, null, deadline -> answer(file, declared, http.getParameterMap()));
    }

    private byte[] bytesOf(HttpServletRequest http) {
        byte[] file;
        try {
            file = BodyStart.checked(new ServletServerHttpRequest(http)).readNBytes(settings.csvBytes() + 1);
        } catch (IOException cutShort) {
            throw new InvalidRequestException("", "did not arrive whole");
        }
        if (file.length > settings.csvBytes()) {
            throw new LimitExceededException("lcpa.fits.csv-bytes", settings.csvBytes(), "bytes in a CSV file");
        }
        return file;
    }

    private FitAnswer answer(byte[] file, @Nullable Charset declared, Map<String, String[]> parameters) {
        Violations violations = new Violations();
        CsvQuery query = new CsvQuery(parameters, violations);
        PointTable table;
        try {
            table = PointTable.read(file, declared, query.columns(), limits.fitPoints());
        } catch (TableException unreadable) {
            unreadable.faults().forEach(fault -> violations.add(pointerTo(fault), fault.detail()));
            InvalidRequestException refusal = violations.toException().with("columns", unreadable.columns());
            throw unreadable.curves().isEmpty() ? refusal : refusal.with("curves", unreadable.curves());
        }
        limits.enforce(Limit.FIT_POINTS, table.points().size());

        FitRequest request = query.requestFor(table.points(), table.metric());
        rules.check(request, violations);
        if (!violations.isEmpty()) {
            throw violations.toException().with("columns", table.columns());
        }
        return FitAnswer.of(request, table);
    }

    private static String pointerTo(TableException.Fault fault) {
        return (fault.row() == 0 ? "" : "/rows/" + fault.row()) + (fault.column() == 0 ? "" : "/" + fault.column());
    }
}
