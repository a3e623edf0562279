package dev.lcpa.api.route.simulation;

import dev.lcpa.api.http.Problems;
import dev.lcpa.api.route.simulation.SummaryAnswer.Interval;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** A simulation as CSV: one row for each mean, and one for each problem or warning. */
final class SimulationTable {

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

    /** Where a spreadsheet would start a formula. Some split rows at semicolons or tabs, so those count as starts. */
    private static final Pattern FORMULA_START = Pattern.compile("(?:^|(?<=[;\\t\\r\\n]))(?=[\\s\"]*[=+\\-@])");

    private final CSVPrinter printer;
    private final double value;
    private final String solver;

    private SimulationTable(CSVPrinter printer, double value, String solver) {
        this.printer = printer;
        this.value = value;
        this.solver = solver;
    }

    static void write(SimulationAnswer answer, Appendable out) throws IOException {
        CSVPrinter printer = FORMAT.print(out);
        printer.printRecord(
                List.of(answer.parameter().fieldName(), "solver", "quantity", "id", "mean", "low", "high", "note"));
        for (SimulationAnswer.SweepPoint point : answer.points()) {
            for (SimulationAnswer.Result result : point.results()) {
                SimulationTable rows = new SimulationTable(printer, point.value(), result.solver());
                if (result.summary() != null) {
                    rows.summary(result.summary());
                }
                if (result.problem() != null) {
                    rows.note(
                            "problem",
                            Problems.codeOf(result.problem()),
                            String.valueOf(result.problem().getDetail()));
                }
            }
        }
        printer.flush();
    }

    private void summary(SummaryAnswer summary) throws IOException {
        mean("worstError", "", summary.worstError());
        if (summary.worstRatio() != null) {
            mean("worstRatio", "", summary.worstRatio());
        }
        if (summary.deliveredWorstError() != null) {
            mean("deliveredWorstError", "", summary.deliveredWorstError());
        }
        for (SummaryAnswer.TaskMeans task : summary.tasks()) {
            mean("taskError", task.id(), task.error());
            mean("taskSamples", task.id(), task.samples());
        }
        for (SummaryAnswer.UserMeans user : summary.users()) {
            mean("userPowerWatts", user.id(), user.powerWatts());
            mean("userSamples", user.id(), user.samples());
        }
        if (summary.stoppedDraws() > 0) {
            note("warning", "stopped", "An iteration limit ended " + summary.stoppedDraws() + " of the draws.");
        }
        for (var warning : summary.warnings()) {
            note("warning", warning.code(), warning.detail());
        }
    }

    private void mean(String quantity, String id, Interval interval) throws IOException {
        printer.printRecord(value, solver, quantity, inert(id), interval.mean(), interval.low(), interval.high(), "");
    }

    private void note(String kind, String code, String detail) throws IOException {
        printer.printRecord(value, solver, kind, code, "", "", "", inert(detail));
    }

    private static String inert(String text) {
        return FORMULA_START.matcher(text).replaceAll("'");
    }
}
