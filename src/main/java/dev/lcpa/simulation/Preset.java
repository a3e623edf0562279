package dev.lcpa.simulation;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Units;
import dev.lcpa.simulation.Workload.Bounds;
import java.util.List;
import java.util.Optional;

/** A set-up of Section VII of the paper (Wang, Wu, Xia, Wang and Poor, arXiv 1911.04922), or a 5G NR cell. */
public record Preset(String name, String summary, Scenario scenario) {

    public static final String DEFAULT = "cnn-svm-4";

    private static final Curve CNN = Curve.of(7.3, 0.69);
    private static final Curve SVM = Curve.of(5.2, 0.72);
    private static final Curve RESNET = Curve.of(8.15, 0.44);
    private static final Curve ESTIMATED_CNN = Curve.of(9.74, 0.77);
    private static final Curve ESTIMATED_SVM = Curve.of(14.27, 0.85);

    private static final double CIFAR_BITS = 24_584;
    private static final double MNIST_BITS = 6276;
    private static final double DIGITS_BITS = 324;

    private static final List<Preset> ALL = List.of(
            new Preset(DEFAULT, "CNN and SVM, 4 users (Fig. 5a)", paper(20, 20, cnn(1, CNN), svm(3, SVM))),
            new Preset("cnn-svm-2", "CNN and SVM, 2 users (Fig. 5b)", paper(10, 5, cnn(1, CNN), svm(1, SVM))),
            new Preset("cnn-svm-50", "CNN and SVM, 50 users (Fig. 5c)", paper(100, 5, cnn(10, CNN), svm(40, SVM))),
            new Preset("cnn-svm-100", "CNN and SVM, 100 users (Fig. 5c)", paper(100, 5, cnn(20, CNN), svm(80, SVM))),
            new Preset(
                    "resnet-cnn",
                    "ResNet-110 and CNN, no history (Section VII-B)",
                    paper(
                            20,
                            200,
                            Workload.of("resnet", 2, RESNET, CIFAR_BITS, 0, 1),
                            Workload.of("cnn", 2, CNN, MNIST_BITS, 0, 1))),
            new Preset(
                    "estimated-curves",
                    "Curves estimated from history (Figs. 6a and 6b)",
                    paper(100, 10, cnn(1, ESTIMATED_CNN), svm(4, ESTIMATED_SVM))),
            new Preset(
                    "non-iid",
                    "Non-IID: ue-2 holds only repeats, and is bounded (Fig. 6c)",
                    paper(
                            100,
                            10,
                            cnn(2, ESTIMATED_CNN).withBounds(new Bounds(100, 10_000), new Bounds(0, 10)),
                            svm(4, ESTIMATED_SVM))),
            new Preset("nr-macro", "A 5G NR macro cell: 20 MHz, 23 dBm devices, MMSE and the qam256 table", nrMacro()),
            new Preset("nr-edge", "The edge of that cell, with 2 antennas and 51 resource blocks to share", nrEdge()));

    public static List<Preset> all() {
        return ALL;
    }

    public static Optional<Preset> find(String name) {
        return ALL.stream().filter(preset -> preset.name.equals(name)).findFirst();
    }

    private static Scenario paper(int antennas, double seconds, Workload... workloads) {
        Link link = new Link(180e3, seconds, 1, Units.dbmToWatts(-87), 0.02);
        return new Scenario(
                link, antennas, PathLoss.fixed(100), List.of(workloads), Receiver.MRC, Double.POSITIVE_INFINITY, 1);
    }

    /**
     * 51 resource blocks at 30 kHz, a noise figure of 5 dB, and a quarter of the time for uplink data. The samples are
     * photographs of 100 kB, small images of 12 kB, and point clouds. The curves are the paper's.
     */
    private static Scenario nrMacro() {
        Link link = new Link(
                18.36e6,
                60,
                0.25,
                Units.dbmToWatts(-96.4),
                Link.NO_BUDGET,
                McsTable.of(NrTable.QAM256, McsTable.DEFAULT_GAP_DB));
        List<Workload> workloads = List.of(
                Workload.of("photos", 4, RESNET, 800_000, 1000, 1),
                Workload.of("thumbnails", 4, CNN, 96_000, 100, 1),
                Workload.of("point-clouds", 4, Curve.of(0.96, 0.24), 192_008, 300, 1));
        return new Scenario(link, 8, new PathLoss(100, 132), workloads, Receiver.MMSE, Units.dbmToWatts(23), 1);
    }

    /** Many of its devices are too weak for the whole band, so they send small images and sound clips of 24 kB. */
    private static Scenario nrEdge() {
        Scenario macro = nrMacro();
        return new Scenario(
                macro.link().withResourceBlocks(51),
                2,
                new PathLoss(115, 145),
                List.of(
                        Workload.of("thumbnails", 6, CNN, 96_000, 100, 1),
                        Workload.of("sounds", 6, SVM, 192_000, 100, 1)),
                macro.receiver(),
                macro.maxPowerWatts(),
                1);
    }

    private static Workload cnn(int users, Curve curve) {
        return Workload.of("cnn", users, curve, MNIST_BITS, 300, 1);
    }

    private static Workload svm(int users, Curve curve) {
        return Workload.of("svm", users, curve, DIGITS_BITS, 200, 1.2);
    }
}
