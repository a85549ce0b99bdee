package dev.facegraph.recognition;

import java.util.Locale;

/** How a shop would make a part. Later versions may add some. */
public enum ManufacturingProcess {
    MILLED,
    /** Made on a lathe alone. */
    TURNED,
    /** Turned, with flats, slots or holes off the axis. */
    MILL_TURN,
    /** Of one thickness, cut and perhaps bent. */
    SHEET,
    /** Cast, molded, forged or printed. */
    FORMED;

    /** Returns the name that reports use, such as {@code mill-turn}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
