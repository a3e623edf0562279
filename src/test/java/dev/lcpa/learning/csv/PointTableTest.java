package dev.lcpa.learning.csv;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointTableTest {

    private static final ColumnNames USUAL = new ColumnNames(null, null, null, List.of(), null);

    private static final List<Measurement> CLEAN =
            List.of(new Measurement(100, 0.3), new Measurement(500, 0.125), new Measurement(2000, 0.07));

    private static PointTable read(String text) {
        return PointTable.read(text.getBytes(UTF_8), null, USUAL, 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "samples,error\n100,0.3\n500,0.125\n2000,0.07\n",
                "samples;error\r\n100;0.3\r\n500;0.125\r\n2000;0.07",
                "samples\terror\r100\t0.3\r500\t0.125\r2000\t0.07\r",
                "samples;error\n100;0,3\n500;0,125\n2000;,07\n",
                "samples,error\n100,\"0,3\"\n500,\"0,125\"\n2000,\"0,07\"\n",
                "\n\nsamples,error\n\n100,0.3\n,\n  \n500,0.125\n2000,0.07\n,,,\n\u001A",
                "CNN, run 7; \"final\"\n\nsamples;error\n100;0.3\n500;0.125\n2000;0.07\n",
                "sep=;\nsamples;error\n100;0.3\n# a note\n500;0.125\nsamples;error\n2000;0.07\n",
                " SIZE , Error Rate \n 100 , 0.3 \n500,\u00A00.125\n2000,0.07\n",
                "train_size,train_error,val_error\n100,0,0.3\n500,0,0.125\n2000,0,0.07\n",
                "Test error,n\n0.3,100\n0.125,500\n0.07,2000\n",
                ",note,n,error,seconds\n0,\"a, \"\"b\"\"\nc\",100,0.3,4\n1,,500,0.125\n2,,2000,0.07,9\n",
                "samples,Accuracy\n100,0.7\n500,0.875\n2000,0.93\n",
                "samples,accuracy,error\n100,1,0.3\n500,1,0.125\n2000,1,0.07\n",
                "samples,error\n100,30%\n500,12.5%\n2000,7 %\n",
                "samples;accuracy\n100;70%\n500;87,5\u202F%\n2000;93%\n",
                "Number of samples,Error (%)\n100,30\n500,12.5\n2000,7%\n",
                "# samples,error\n1.0e+02,3.0e-01\n500.0,1.25E-1\n2 000,+.07\n",
                "```\nsamples|error|note\n---|---|---\n100|0.3|a\0\n500|0.125\n2000|0.07\n```",
                "samples,error\n0.1k,0.3\n.5 K,0.125\n0.002M,0.07\n",
                "samples;error\n0,1k;0,3\n0,500k;0,125\n2.000;0,07\n",
                "samples,error\n100,0.3\n500,0.125\n\"2,000\",0.07\n",
                "Samples (thousands),error\n0.1,0.3\n0.5,0.125\n2,0.07\n",
                "Training size [k],error\n0.1,0.3\n0.5,0.125\n2,0.07\n",
                "n,error\n100 (5%),0.3 ± 0.02\n500,0.125 (0.01)\n2000,0.07+/-0.004\n",
                "n,error\n100,30% ± 2%\n500,12.5 ± 1%\n2000,7% (0.4)\n",
                "n,error\n100,tensor(0.3)\n500,np.float64(0.125)\n2000,\"tensor(0.07, device='cuda:0')\"\n",
                "samples,error\n100,30%\n500,12.5%\n\"2,000\",7%\n",
                "samples;error\n100,00;0,3\n500,00;0,125\n2.000,00;0,07\n",
            })
    void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
        assertThat(read(text).points()).isEqualTo(CLEAN);
        assertThat(read(text).warnings()).isEmpty();
    }

    /** The columns before and after hold other figures that fall or rise as well. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        train_size          | accuracy            | val_accuracy
        params.train_size   | metrics.accuracy    | metrics.val_accuracy
        trainSize           | trainAcc            | valAcc
        NSAMPLES            | TRAINACC            | TESTACC
        Num. of examples    | train/acc           | val/acc
        exp.n_train         | run-a - val_acc__MAX | run-a - val_acc
        n                   | Test acc. (std dev) | Test acc.
        training set        | val_acc_top5        | val_acc_top1
        train_rows          | best_val_acc        | Held-out accuracy
        dataset size        | accuracy            | val_sparse_categorical_accuracy
        size_train          | test_acc_ci95       | dev_acc
        """)
    void theHeldOutFigureIsFoundAmongItsNeighbours(String size, String other, String wanted) {
        PointTable table = read("batch_size,%s,%s,%s\n8,100,0.8,0.7\n16,500,0.9,0.875\n32,2000,0.99,0.93"
                .formatted(size, other, wanted));
        assertThat(table.points()).isEqualTo(CLEAN);
        assertThat(table.valueColumns()).containsExactly(wanted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size,n,error/11,100,0.3/11,500,0.125/11,2000,0.07",
                "size,n,error/1.5,100,0.3/2.5,500,0.125/2.75,2000,0.07",
                "size,n,error/100,5,0.3/500,5,0.125/2000,5,0.07",
                "n,accuracy,error/100,0.7,0.02/500,0.875,0.01/2000,0.93,0.01",
                "n,accuracy,error/100,0.7,/500,0.875,retried/2000,0.93,",
                "size %,n,error/5,100,0.3/25,500,0.125/100,2000,0.07",
                "\"n\" \"error\"/\"7\" 100 0.3/\"3\" 500 0.125/\"9\" 2000 0.07",
                "n;error/a;100;0,3/b;500;0,125/c;2000;0,07",
                "n,Test error,/,mean,std/100,0.3,0.1/500,0.125,0.1/2000,0.07,0.01",
                "n;fold 1/100;0.7/500;0.875/2,000;0.93",
                "n,error/,%/100,30/500,12.5/2000,7",
            })
    void theDataDecideWhereNamesDoNot(String rows) {
        assertThat(read(rows.replace('/', '\n')).points()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({
        "mode, a, b, true",
        "lr, 0.1, 0.01, true",
        "augment, '', flip, true",
        "seed, 1, 2, false",
        "split, 0, 1, false",
        "id, run1, run2, false",
        "train_acc, 1, 0.99, false"
    })
    void aLabelColumnIsFoundFromTheData(String name, String one, String other, boolean labelsCurves) {
        String text = "%s,n,val_error\n%2$s,10,0.4\n%2$s,20,0.3\n%3$s,10,0.2\n%3$s,20,0.1".formatted(name, one, other);
        if (labelsCurves) {
            assertThatThrownBy(() -> read(text)).hasMessageContaining("'%s:%s', '%1$s:%s'".formatted(name, one, other));
        } else {
            assertThat(read(text).points()).hasSize(4);
        }
    }

    @Test
    void anOptionPicksACurveOrFolds() {
        byte[] file = "net,n,cv1,cv2\na,10,0.4,0.5\na,20,0.3,0.2\nb,10,0.2,NA\nb,20,0.1,0.1".getBytes(UTF_8);
        PointTable table = PointTable.read(file, null, new ColumnNames(null, "cv*", null, List.of("B"), null), 100);
        assertThat(table.points()).extracting(Measurement::error).containsExactly(0.2, 0.1, 0.1);
        assertThat(table.warnings()).extracting(Warning::code).containsExactly("runs-skipped");
        assertThatThrownBy(() ->
                        PointTable.read(file, null, new ColumnNames(null, "cv*", null, List.of("net:c"), null), 100))
                .hasMessageContaining("has 'a', 'b'");
    }

    @Test
    void aRowOfTooManyCellsIsRefusedBeforeItIsBuilt() {
        assertThatThrownBy(() -> read("n,error\n10,0.5" + ",1".repeat(2_000_000)))
                .hasMessageContaining("16384 cells in row 2");
        assertThat(read("n,error\n10,0.5" + ",x".repeat(16_382)).points()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void everyEncodingGivesTheSameText(String encoding, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "Größe;error\n100;0,3\n500;0,125\n2\u00A0000;0,07\n";
        byte[] file = text.getBytes(Charset.forName(encoding));
        assertThat(PointTable.read(file, UTF_8, new ColumnNames("größe", null, null, List.of(), null), 100)
                        .points())
                .isEqualTo(CLEAN);
    }

    @Test
    void aReplacementCharacterInANoteLeavesTheFileUtf8() {
        byte[] file = "n;error;note\n100;0,3 ± 0,1;cam\uFFFDra\n500;0,125\n2\u00A0000;0,07\n".getBytes(UTF_8);
        assertThat(PointTable.read(file, null, USUAL, 100).points()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,000;0,2  | 1 | thousands separator
            1,500k;0   | 1 | such as 1500000
            5x;0.2     | 1 | not a number
            10%;0.2    | 1 | not a number
            1.000;0.2  | 1 | such as 1000
            0;0.2      | 1 | from 1 to
            many;0.2   | 1 | not a number
            ;0.2       | 1 | no value
            200;12.5   | 2 | add a percent sign
            200;12.5   | 2 | metric=loss
            200;-0.1   | 2 | negative
            200;high | 2 | not a number
            200;1e9999 | 2 | not a number
            """)
    void anUnclearCellIsNamedWithItsRowAndColumn(String row, int column, String cause) {
        assertThatThrownBy(() -> read("A title\nsamples;error\n\n100;0.3\n" + row))
                .hasMessageContainingAll(cause, "row 5, column " + column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                      | is empty
            100,0.3/200,0.2                         | no header row
            samples,train_error/100,0.3 | Its columns are 'samples', 'train_error'
            epoch,error/100,0.3 | counts of training samples; name one with the option sizeColumn
            Training size (%),acc/10,0.3/20,0.4 | as shares
            n,fold_0,fold_1/10,0.4,0.2/20,0.2,0.4 | neither rise nor fall
            n,acc,val_psnr/10,0.9,20.5/20,0.95,22.5 | 'val_psnr' (column 3)
            n,acc,max_val_acc/10,0.9,0.5/20,0.95,0.6 | rival columns
            n;mse/10;1,250/20;980 | may separate thousands
            n,mse/10,"2,250"/20,"1,980" | may separate thousands
            ,Training,/n,acc,loss/10,0.9,0.3/20,0.95,0.2 | 'Training acc'
            n,accuracy,error/10,0.9,0.3/20,0.95,0.2 | rival columns
            n,ViT acc,ResNet50 acc/10,0.4,0.6/20,0.5,0.7 | option curve
            n,vit_acc,yolov8n_acc/10,0.4,0.6/20,0.5,0.7 | rival columns
            n,error/10,0.4/acc,n/0.5,10 | second table with other columns in row 3
            A/n,error/10,0.4/B/acc,n/0.5,10 | several curves, 'table:A', 'table:B'
            [{"n":1,"error":0.5}] | is JSON
            n,a - val_acc,b - val_acc/10,0.4,0.6/20,0.5,0.7 | rival columns
            n,acc,val_acc/10,0.9,NA/20,0.95,NA | no value in 'val_acc'
            n;error/10;20;0.3/10;40;0.2 | more values in row 2
            samples,error100,0.3200,0.2 | --data-binary
            n,error,error/100,0.3,0.2               | option errorColumn
            samples,error,samples/100,0.3,200       | option sizeColumn
            n,error/100,120%/200,30% | above 100%
            run,n,error/1,100,0.3/2,200,0.2/3,600,0.1/Mittel,300,0.2 | the average or the total
            n,error/100,0.3/200,0.2/600,0.1/900,0.6 | the average or the total
            samples,error/100,0,3                   | more values in row 2
            samples,error,/1,000,0.3,               | more values in row 2
            samples,error,note/100,0.3,"a/200,0.2,b | quote in row 2
            """)
    void aFileWithNoClearTableIsRefused(String rows, String cause) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n')))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsNotTextIsCalledWhatItIs() {
        assertThatThrownBy(() -> read("GIF89a, a picture\0")).hasMessageContaining("binary data");
        assertThatThrownBy(() -> read("PK\3\4\24\0")).hasMessageContaining("save the sheet as CSV");
        assertThatThrownBy(() -> PointTable.read("n,error\n10,0.5\n".getBytes(UTF_16LE), null, USUAL, 100))
                .hasMessageContaining("no byte-order mark");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run,n,error/1,100,0.3/2,500,0.125/3,2000,0.07/Average,867,0.165",
                "model,n,acc/cnn,100,0.7/cnn,500,0.875/cnn,2000,0.93/Grand Total,2600,2.505",
                "n,error/100,0.3/500,0.125/2000,0.07/Mean:,0.165/Std. dev.,0.12",
                "n,fold,error/100,0,0.3/100,mean,0.3/500,0,0.125/500,mean,0.125/2000,0,0.07/2000,mean,0.07",
                "n,error,note/867,0.165,AVG/100,0.3,/500,0.125,/2000,0.07,"
            })
    void aSummaryRowIsLeftOutAndNamed(String rows) {
        PointTable table = read(rows.replace('/', '\n'));
        assertThat(table.points()).isEqualTo(CLEAN);
        assertThat(table.warnings()).extracting(Warning::code).containsExactly("summary-skipped");
    }

    @Test
    void aLabelThatSoundsLikeASummaryIsStillACurve() {
        assertThatThrownBy(() -> read("pool,n,error\nmax,10,0.4\nmax,20,0.3\nconv,10,0.2\nconv,20,0.1"))
                .hasMessageContaining("'pool:max', 'pool:conv'");
    }

    @Test
    void readingEndsJustPastTheLimit() {
        assertThat(read("n,error\n" + "10,0.5\n".repeat(500)).points()).hasSize(101);
    }
}
