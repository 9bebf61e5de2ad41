package org.relight.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Lets many solver threads share few cores, without making any of them start over. A thread runs only while its seat
 * holds a core, and offers the core at the end of each turn to the seat that has had least for its share (stride
 * scheduling). If turns are measured in polls, not in time, and there is one core, the interleaving is reproducible.
 */
final class Cores {
    private final int count;
    private final List<Seat> waiting = new ArrayList<>();
    private final List<Seat> running = new ArrayList<>();
    private double clock;
    private boolean unlimited;

    /** One thread's place. Its fields are guarded by the {@code Cores}. */
    static final class Seat {
        private double used;
        private long since;
        private boolean excused;
    }

    Cores(int count) {
        this.count = count;
    }

    /** Queues a new seat behind those that have had as little. Nothing starts before {@link #dispatch}. */
    synchronized Seat add() {
        Seat seat = new Seat();
        seat.used = clock;
        waiting.add(seat);
        return seat;
    }

    /** Blocks until the seat holds a core or is excused. */
    synchronized void await(Seat seat) {
        boolean interrupted = false;
        while (!running.contains(seat) && !seat.excused && !unlimited) {
            try {
                wait(1000);
            } catch (InterruptedException ignored) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends a turn that cost so much, and blocks until the seat's next one. */
    synchronized void pass(Seat seat, double cost) {
        if (!seat.excused) {
            running.remove(seat);
            seat.used += cost;
            waiting.add(seat);
            dispatch();
            await(seat);
        }
    }

    /** Takes a seat out of the rota. Its thread runs freely from now on, so that it can end. */
    synchronized void excuse(Seat seat) {
        seat.excused = true;
        running.remove(seat);
        waiting.remove(seat);
        dispatch();
        notifyAll();
    }

    /** Lets every thread run, so that all can end at once. */
    synchronized void releaseAll() {
        unlimited = true;
        notifyAll();
    }

    /** If every core is held by a solver that has not polled for so long, lends the others one more. */
    synchronized void bypassIfBlocked(long nanos) {
        long now = System.nanoTime();
        if (running.size() == count
                && !waiting.isEmpty()
                && running.stream().allMatch(seat -> now - seat.since > nanos)) {
            running.remove(0);
            dispatch();
        }
    }

    /** Hands out the free cores. */
    synchronized void dispatch() {
        while (running.size() < count && !waiting.isEmpty()) {
            Seat next = waiting.get(0);
            for (Seat seat : waiting) {
                next = seat.used < next.used ? seat : next;
            }
            waiting.remove(next);
            running.add(next);
            next.since = System.nanoTime();
            clock = Math.max(clock, next.used);
            notifyAll();
        }
    }
}
