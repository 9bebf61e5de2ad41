package org.relight.heuristics.groom;

/** The part of one demand that takes one sequence of trunks. */
final class Ride {
    final int period;
    final int demand;
    final Trunk[] trunks;
    long amount;

    /** Whether it is in the lists of its trunks. One that a move has emptied stays there until the move ends. */
    boolean listed;

    Ride(int period, int demand, Trunk[] trunks) {
        this.period = period;
        this.demand = demand;
        this.trunks = trunks;
    }
}
