package org.stillair.potential.wake;

/** A face whose edge crosses a sheet, where the potential jumps by a blend of the circulations of two stations. */
record Cut(int face, int one, double ofOne, int other, double ofOther) {

    /** From the face's left to its right. */
    double jump(double[] circulations) {
        return ofOne * circulations[one] + ofOther * circulations[other];
    }
}
