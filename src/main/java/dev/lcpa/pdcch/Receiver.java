package dev.lcpa.pdcch;

/** A simulated device. It knows its own configuration, and learns everything else from the bits that it hears. */
final class Receiver {

    private final TpcAddress address;
    private final int closedLoopIndex;
    private final DciFormat format;
    private final PowerLoop loop;

    Receiver(Device device, TpcAddress address, FeedbackOptions options) {
        this.address = address;
        closedLoopIndex = device.closedLoopIndex();
        format = options.format();
        loop = new PowerLoop(device, options.mode());
    }

    /** Obeys the message if it passes the CRC, and returns whether it did pass. */
    boolean hear(Dci dci) {
        boolean valid = dci.passesCrc(address.rnti());
        if (valid && format.commandsLoop(dci.payload(), address.index(), closedLoopIndex)) {
            loop.apply(format.fieldAt(dci.payload(), address.index()));
        }
        return valid;
    }

    double powerDbm() {
        return loop.powerDbm();
    }
}
