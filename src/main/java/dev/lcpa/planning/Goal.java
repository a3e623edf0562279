package dev.lcpa.planning;

/** Bring the worst weighted error down to {@code targetError}, with as little of one resource as will do. */
public record Goal(double targetError, Resource minimize) {

    public Goal {
        if (!(targetError > 0 && targetError < 1)) {
            throw new IllegalArgumentException("targetError must be in (0, 1), but is " + targetError);
        }
    }
}
