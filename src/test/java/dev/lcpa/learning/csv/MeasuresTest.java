package dev.lcpa.learning.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.csv.PointTable.Reading;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which column of values is read, and as what. */
class MeasuresTest {

    private static final ColumnNames USUAL = new ColumnNames(null, null, null, List.of(), null);

    private static PointTable read(String text, ColumnNames asked) {
        return PointTable.read(text.getBytes(UTF_8), null, asked, 100);
    }

    private static PointTable read(String name, String first, String second) {
        return read("n;%s\n100;%s\n400;%s".formatted(name, first, second), USUAL);
    }

    private static String codes(PointTable table) {
        return table.warnings().stream().map(Warning::code).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "F1", "val_f1", "valF1", "testf1", "Macro F1-score", "eval_f1_weighted", "F-measure", "test_roc_auc",
                "AUROC", "PR-AUC", "val_auc_1", "mAP", "mAP@0.5", "mAP@[.5:.95]", "metrics/mAP50-95(B)",
                        "coco/bbox_mAP",
                "AP50", "mIoU", "val_mean_io_u", "val/IoU", "Dice", "val_MulticlassF1Score", "val_f1_epoch", "BLEU",
                "R2", "R²", "R^2", "r2_score", "Test R-squared", "explained_variance", "eval_matthews_correlation"
            })
    void aScoreIsTakenFromOne(String name) {
        PointTable table = read(name, "0.6", "0.75");
        assertThat(table.points()).extracting(Measurement::error).containsExactly(0.4, 0.25);
        assertThat(table.reading()).isEqualTo(Reading.SCORE);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loss",
                "val_loss",
                "val_loss_epoch",
                "eval/loss",
                "MSE",
                "testRMSE",
                "RMSE (kWh)",
                "val_mae",
                "MAPE (%)",
                "WER",
                "Word error rate",
                "val_root_mean_squared_error",
                "mean_absolute_percentage_error",
                "Brier score",
                "Dice loss",
                "valid-logloss",
                "Cross-entropy",
                "Perplexity",
                "test-rmse-mean"
            })
    void aLossIsReadInItsOwnUnit(String name) {
        PointTable table = read(name, "34", "0.5");
        assertThat(table.points()).extracting(Measurement::error).containsExactly(34.0, 0.5);
        assertThat(table.metric()).isEqualTo(Metric.LOSS);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test_scores_mean | -5.2  | -0.25 | 5.2  | 0.25 | NEGATED_LOSS | LOSS       | negated-loss
            neg_log_loss     | −0.52 | −0.25 | 0.52 | 0.25 | NEGATED_LOSS | LOSS       | negated-loss
            val_mse          | 150.125 | 120.5 | 150.125 | 120.5 | LOSS   | LOSS       | ''
            val_rmse         | 3,125 | 2,625 | 3.125 | 2.625 | LOSS       | LOSS       | ''
            val_r2           | -1.5  | -0.25 | 2.5  | 1.25 | SCORE        | LOSS       | ''
            test_score       | -0.5  | 0.75  | 1.5  | 0.25 | SCORE        | LOSS       | read-as-accuracy
            test_score       | 0.5   | 0.75  | 0.5  | 0.25 | ACCURACY     | ERROR_RATE | read-as-accuracy
            val_mean         | 3.5   | 2.5   | 3.5  | 2.5  | LOSS         | LOSS       | read-as-loss
            accuracy         | 60    | 75    | 0.4  | 0.25 | ACCURACY     | ERROR_RATE | ''
            mAP (%)          | 60    | 75    | 0.4  | 0.25 | SCORE        | ERROR_RATE | ''
            1 - AUC          | 0.4   | 0.25  | 0.4  | 0.25 | ERROR        | ERROR_RATE | ''
            """)
    void theValuesSayWhatTheNameDoesNot(
            String name,
            String first,
            String second,
            double one,
            double other,
            Reading reading,
            Metric metric,
            String warning) {
        PointTable table = read(name, first, second);
        assertThat(table.points()).extracting(Measurement::error).containsExactly(one, other);
        assertThat(table.reading()).isEqualTo(reading);
        assertThat(table.metric()).isEqualTo(metric);
        assertThat(codes(table)).isEqualTo(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            accuracy             | val_loss            | false
            error                | test_rmse           | false
            train_acc            | loss                | false
            teacher_accuracy     | val_auc             | false
            val_loss             | val_accuracy        | false
            eval_runtime         | eval_loss           | false
            accuracy             | best_val_acc        | false
            split0_test_score    | mean_test_score     | false
            label_error_rate     | f1                  | true
            rmse_err             | rmse_mean           | true
            val_loss             | val_f1              | true
            val_precision        | val_f1              | true
            val_loss             | val_wer             | true
            test_acc             | val_acc             | true
            acc5                 | acc1                | true
            val/box_loss         | metrics/mAP50(B)    | true
            metrics/mAP50-95(B)  | metrics/mAP50(B)    | true
            """)
    void theSurestMeasureIsReadInAnyOrderAndACloseOneIsNamed(String other, String wanted, boolean warns) {
        for (String names : List.of(other + "," + wanted, wanted + "," + other)) {
            PointTable table = read("n," + names + "\n100,0.5,0.6\n400,0.7,0.8", USUAL);
            assertThat(table.valueColumns()).containsExactly(wanted);
            assertThat(codes(table).contains("other-measures")).isEqualTo(warns);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test_score         | 0.962 | 0.955 | option errorColumn or accuracyColumn
            test_score         | 0.9   | 0.6   | option errorColumn or accuracyColumn
            value              | 0.04  | 0.045 | option errorColumn or accuracyColumn
            fold_0             | 0.962 | 0.955 | option errorColumn or accuracyColumn
            accuracy_drop      | 0.2   | 0.05  | 'accuracy_drop'
            error reduction    | 0.2   | 0.05  | 'error reduction'
            accuracy_deficit   | 0.2   | 0.05  | may mislead
            error_free_rate    | 0.8   | 0.95  | may mislead
            val_loss           | -0.5  | -0.88 | below 0
            neg_log_loss       | -0.5  | -0.88 | below 0
            val_accuracy       | 0.8   | 95    | shares and percentages
            val_accuracy       | 80%   | 0.95  | shares and percentages
            accuracy (%)       | 0.8   | 0.95  | shares and percentages
            accuracy (%)       | 0.8   | 95    | shares and percentages
            error (%)          | 0.2   | 7.1   | shares and percentages
            mape               | 12%   | 9     | shares and percentages
            val_psnr           | 20    | 30    | is above 1
            error              | 2%    | 0.9   | shares and percentages
            """)
    void aMeaningOrAUnitThatWouldBeAGuessIsRefused(String name, String first, String second, String cause) {
        assertThatThrownBy(() -> read(name, first, second))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aHeaderInPercentMayHaveValuesUnderOne() {
        assertThat(read("error (%)", "2.5", "0.5").points())
                .extracting(Measurement::error)
                .containsExactly(0.025, 0.005);
    }

    @Test
    void theMetricOrANamedColumnPicksTheLoss() {
        for (ColumnNames asked : List.of(
                new ColumnNames(null, null, null, List.of(), Metric.LOSS),
                new ColumnNames(null, "val_loss", null, List.of(), null))) {
            PointTable table = read("n,val_acc,val_loss\n100,0.5,2.5\n400,0.7,1.5", asked);
            assertThat(table.points()).extracting(Measurement::error).containsExactly(2.5, 1.5);
            assertThat(table.metric()).isEqualTo(Metric.LOSS);
            assertThat(table.warnings()).isEmpty();
        }
    }
}
