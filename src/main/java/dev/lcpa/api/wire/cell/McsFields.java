package dev.lcpa.api.wire.cell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.wire.Alternatives;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.Violations;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Mcs",
        description =
                "The link's modulation and coding schemes: a standard table, or the base station's own entries. A user sends at the highest rate whose threshold it meets, and below the lowest it sends nothing.")
public record McsFields(
        @Schema(description = "Table 5.1.3.1-1, -2 or -3 of TS 38.214, or 6.1.4.1-1 for transform precoding.") @Nullable
        NrTable table,

        @Schema(description = "With table: how far each threshold is above Shannon's limit, in dB. Default 2.5.")
        @PositiveOrZero(message = "must be at least 0; no code beats Shannon's limit")
        @Max(30)
        @Nullable
        Double gapDb,

        @Schema(description = "In place of table, in any order.") @Limited(Limit.MCS_ENTRIES) @Nullable
        List<@Valid EntryFields> entries,

        @Schema(
                description =
                        "Added to every threshold, in dB, for errors in the powers and the table. Default 1, or 0 where the powers are given or the users have reports.")
        @PositiveOrZero
        @Max(30)
        @Nullable
        Double marginDb) {

    private static final List<String> FORMS = List.of("table", "entries");

    @Schema(name = "McsEntry", description = "One modulation and coding scheme.")
    public record EntryFields(
            @Schema(description = "Unique; returned as users[].mcs.") @NotNull @PositiveOrZero
            Integer index,

            @Schema(description = "The least SINR at which it works, in dB.") @NotNull @Min(-100) @Max(100)
            Double sinrDb,

            @Schema(description = "Its rate, in bit/s/Hz, before the link's efficiency.")
            @NotNull
            @DecimalMin(value = "1e-9", message = Messages.POSITIVE)
            @Max(value = 100, message = "must be at most 100; it is in bit/s/Hz, not bit/s")
            Double bitsPerHertz) {}

    /** The checks that span the fields of the object at this pointer. */
    public void check(String pointer, Violations violations) {
        Alternatives.exactlyOne(pointer, FORMS, violations, table, entries);
        if (entries == null) {
            return;
        }
        if (entries.isEmpty()) {
            violations.add(pointer + "/entries", Messages.NOT_EMPTY);
        }
        if (gapDb != null && table == null) {
            violations.add(pointer + "/gapDb", "applies only to table; each entry's sinrDb already includes the gap");
        }
        Set<Integer> indices = new HashSet<>();
        for (int i = 0; i < entries.size(); i++) {
            EntryFields entry = entries.get(i);
            if (entry != null && entry.sinrDb() != null && marginDb != null && entry.sinrDb() + marginDb > 100) {
                violations.add(pointer + "/entries/" + i + "/sinrDb", "must be at most 100 with the marginDb added");
            }
            if (entry != null && entry.index() != null && !indices.add(entry.index())) {
                violations.add(
                        pointer + "/entries/" + i + "/index",
                        "repeats the index of an earlier entry; indices must be unique");
            }
        }
    }

    /** The standard table with the default gap that gives these rates; null if there is none. */
    public static @Nullable McsFields naming(RateModel rates) {
        return Arrays.stream(NrTable.values())
                .map(name -> new McsFields(name, null, null, null))
                .filter(fields -> rates instanceof McsTable table
                        && table.entries().equals(fields.toTable().entries()))
                .findFirst()
                .orElse(null);
    }

    public McsTable toTable() {
        return toTable(McsTable.DEFAULT_MARGIN_DB);
    }

    McsTable toTable(double defaultMarginDb) {
        return toExactTable().withMarginDb(requireNonNullElse(marginDb, defaultMarginDb));
    }

    private McsTable toExactTable() {
        if (entries == null) {
            return McsTable.exact(requireNonNull(table), requireNonNullElse(gapDb, McsTable.DEFAULT_GAP_DB));
        }
        return McsTable.exact(entries.stream()
                .map(entry -> new McsTable.Entry(entry.index(), entry.sinrDb(), entry.bitsPerHertz()))
                .toList());
    }
}
