package dev.lcpa.learning.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lcpa.learning.Measurement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of two curves. In each layout, A and B stand for the models' names, and a slash ends a row. */
class CurvesTest {

    private static final List<List<String>> MODELS = List.of(
            List.of("CNN", "SVM"),
            List.of("ResNet18", "ResNet50"),
            List.of("ViT", "MobileNetV2"),
            List.of("YOLOv8n", "YOLOv8s"),
            List.of("Baseline", "Random Forest"),
            List.of("Model 1", "Model 2"));

    private static PointTable read(String layout, List<String> models, String... curve) {
        String text = layout.replace('/', '\n')
                .replace("A", "%1$s")
                .replace("B", "%2$s")
                .formatted(models.toArray());
        return PointTable.read(
                text.getBytes(UTF_8), null, new ColumnNames(null, null, null, List.of(curve), null), 100);
    }

    private static List<String> curvesRefused(String layout, List<String> models) {
        return catchThrowableOfType(TableException.class, () -> read(layout, models))
                .curves();
    }

    private static void assertEachCanBeChosen(String layout, List<String> models) {
        PointTable first = read(layout, models, models.get(0));
        PointTable second = read(layout, models, models.get(1));
        assertThat(first.points()).as("%s", models).containsExactly(new Measurement(10, 0.4), new Measurement(20, 0.3));
        assertThat(second.points())
                .as("%s", models)
                .containsExactly(new Measurement(10, 0.2), new Measurement(20, 0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",A,,B,/n,train error,val error,train error,val error/10,0,0.4,0,0.2/20,0,0.3,0,0.1",
                "n,A,,B,/,train acc,val acc,train acc,val acc/10,1,0.6,1,0.8/20,1,0.7,1,0.9",
                "model,A,,B,/samples,error,std,error,std/10,0.4,0,0.2,0/20,0.3,0,0.1,0",
                "n,A,B/n,error,error/10,0.4,0.2/20,0.3,0.1",
                "results//,A,B/n,error,error/10,0.4,0.2/20,0.3,0.1",
                ",train error,,val error,/n,A,B,A,B/10,0,0,0.4,0.2/20,0,0,0.3,0.1",
                ",A,,,,B,,,/,train,,val,,train,,val,/n,loss,acc,loss,acc,loss,acc,loss,acc/10,1,1,2,0.6,1,1,2,0.8/20,1,1,3,0.7,1,1,3,0.9",
                "A,,,B,/n,error,,error,n/10,0.4,,0.2,10/20,0.3,,,/,,,0.1,20",
                ",val_acc,val_acc/model,A,B/n,,/10,0.6,0.8/20,0.7,0.9",
                "n,A val error,B val error/10,0.4,0.2/20,0.3,0.1",
                "n,val_f1_A,val_f1_B/10,0.6,0.8/20,0.7,0.9",
                "n,A,B/10,0.6,0.8/20,0.7,0.9",
                "A/n,error/10,0.4/20,0.3//B/acc,n/0.8,10/0.9,20",
            })
    void modelsWithColumnsOfTheirOwnMustBeChosen(String layout) {
        for (List<String> models : MODELS) {
            assertEachCanBeChosen(layout, models);
            assertThatThrownBy(() -> read(layout, models), "%s", models).isInstanceOf(TableException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run,n,error/A,10,0.4/A,20,0.3/B,10,0.2/B,20,0.1",
                "net,n,error/A,10,0.4/,20,0.3/B,10,0.2/,20,0.1",
                "n,error,net/10,0.4,A/20,0.3,/,,/10,0.2,B/20,0.1,",
                "A,/n,error/10,0.4/20,0.3/,/B,/N,Error/10,0.2/20,0.1",
                "results//,A/,n,error/,10,0.4/,20,0.3/,B/,n,error/,10,0.2/,20,0.1/source: our runs",
                "net:,A/n,error/10,0.4/20,0.3/net:,B/n,error/10,0.2/20,0.1",
                "A/five seeds/n,error/10,0.4/20,0.3//B/five seeds/n,error/10,0.2/20,0.1",
                "n,error/A,/10,0.4/20,0.3/B,/10,0.2/20,0.1",
                "# A/n error/10 0.4/20 0.3//# B/n error/10 0.2/20 0.1",
            })
    void modelsWithRowsOfTheirOwnAreListedAndCanBeChosen(String layout) {
        for (List<String> models : MODELS) {
            assertEachCanBeChosen(layout, models);
            assertThat(curvesRefused(layout, models))
                    .satisfiesExactly(
                            one -> assertThat(one).contains(models.get(0)),
                            other -> assertThat(other).contains(models.get(1)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B,10,0.2", "B,80,0.2"})
    void anotherModelsSingleRowIsAnotherCurve(String row) {
        assertThat(curvesRefused("init,n,error/A,10,0.4/A,20,0.3/A,40,0.2/" + row, MODELS.get(0)))
                .containsExactly("init:CNN", "init:SVM");
    }

    @Test
    void aTitleOnTheSecondTableAloneMakesAnotherCurve() {
        assertThat(curvesRefused("n,error/10,0.4/20,0.3/B/n,error/40,0.2/80,0.1", MODELS.get(0)))
                .containsExactly("table:", "table:SVM");
    }

    @Test
    void aStarPoolsTheLabelsAsRuns() {
        assertThat(read("host,n,error/A,10,0.4/A,20,0.3/B,10,0.5/B,20,0.2", MODELS.get(0), "host:*")
                        .points())
                .extracting(Measurement::error)
                .containsExactly(0.4, 0.3, 0.5, 0.2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "epoch,n,error/1,10,0.6/2,10,0.4/1,20,0.5/2,20,0.3",
                "seed,global_step,n,error/0,5,10,0.6/0,10,10,0.4/0,11,20,0.5/0,22,20,0.3",
                "iteration,n,error/1000,10,0.6/2000,10,0.4/1000,20,0.5/2000,20,0.3",
                "n,error_epoch1,error_epoch2/10,0.6,0.4/20,0.5,0.3",
                "n,error_epoch10,error_epoch50/10,0.6,0.4/20,0.5,0.3"
            })
    void theEpochsOfARunAreNotItsRepeats(String layout) {
        assertThatThrownBy(() -> read(layout, MODELS.get(0)))
                .hasMessageMatching(".*(several curves|rival).*(epoch|step|iteration).*");
    }

    @Test
    void manyEpochsAreRefusedAndOneCanBeChosen() {
        String layout = IntStream.rangeClosed(1, 300)
                .mapToObj(epoch -> "/%1$s,10,0.4/%1$s,20,0.3".formatted(epoch))
                .collect(Collectors.joining("", "epoch,n,error", ""));
        assertThat(curvesRefused(layout, MODELS.get(0))).contains("epoch:1", "epoch:200");
        assertThat(read(layout, MODELS.get(0), "epoch:300").points()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed,epochs", "note,best_epoch"})
    void runsThatStopAtDifferentEpochsAreOneCurve(String names) {
        String layout = names + ",n,error/1,7,10,0.4/2,9,10,0.5/1,9,20,0.3/3,7,20,0.2";
        assertThat(read(layout, MODELS.get(0)).points()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SE-ResNet", "ResNet-SE", "MaxViT", "V-Net", "Time-LLM"})
    void aModelNamedLikeAStatisticIsStillARival(String name) {
        String layout = "n,A val acc,B val acc/10,0.6,0.8/20,0.7,0.9";
        assertThatThrownBy(() -> read(layout, List.of(name, "DenseNet"))).hasMessageContainingAll("rival", name);
        assertEachCanBeChosen(layout, List.of(name, "DenseNet"));
    }

    @Test
    void aModelsOwnSpreadIsNoRival() {
        assertThat(read("n,A_mean_acc,A_std_acc,A_acc_max/10,0.6,0.02,0.7/20,0.7,0.01,0.8", MODELS.get(0))
                        .points())
                .extracting(Measurement::error)
                .containsExactly(0.4, 0.3);
    }

    @Test
    void anOptionMayNameAColumnWithoutItsModel() {
        byte[] file = ",CNN,,SVM,\nn,acc,loss,acc,loss\n10,0.6,3,0.8,2".getBytes(UTF_8);
        assertThat(PointTable.read(file, null, new ColumnNames(null, "loss", null, List.of("SVM"), null), 100)
                        .points())
                .containsExactly(new Measurement(10, 2));
    }

    @Test
    void notesAndTitlesThatLabelNothingAreNoCurves() {
        String layout = "our runs/n,error,note,id/10,0.4,slow,a1/20,0.3,,b7/40,0.2,rerun,c3/80,0.1,,d9/end of table";
        assertThat(read(layout, MODELS.get(0)).warnings()).isEmpty();
    }

    @Test
    void aModelsNameMayLookLikeAStatisticOrLieInsideAnother() {
        assertEachCanBeChosen(",A,B/n,error,error/10,0.4,0.2/20,0.3,0.1", List.of("ResNet", "SE-ResNet"));
        assertEachCanBeChosen(",A,B/n,error,error/10,0.4,0.2/20,0.3,0.1", List.of("V1", "High"));
        assertEachCanBeChosen("n,A error,B error/10,0.4,0.2/20,0.3,0.1", List.of("SVM", "SVM RBF"));
    }

    @Test
    void namesThatDoNotStandOverTheirFirstColumnsAreRefused() {
        assertThatThrownBy(() -> read(",,A,,B/n,error,std,error,std/10,0.4,0,0.2,0", MODELS.get(0), "CNN"))
                .hasMessageContaining("above its first column");
    }

    @Test
    void aLabelOnItsFirstRowHoldsThroughAnotherChoice() {
        String layout = "corpus,net,n,error/x,A,10,0.9/,B,10,0.8/y,A,10,0.4/,,20,0.3/,B,10,0.2/,,20,0.1";
        assertThat(read(layout, MODELS.get(0), "SVM", "y").points())
                .extracting(Measurement::error)
                .containsExactly(0.2, 0.1);
    }
}
