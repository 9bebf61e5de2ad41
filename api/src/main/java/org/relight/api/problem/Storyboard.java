package org.relight.api.problem;

import java.util.List;
import org.relight.api.network.Lightpath;

/**
 * A plan as a series of changes to the lit lightpaths, for pictures and for exports.
 *
 * @param kind what the frames are
 * @param start the lightpaths before the first frame
 * @param frames the changes in order
 * @param measure what the frames' values are, such as "connections down"
 * @param outcome the lightpaths that the plan arrives at, or hands out
 */
public record Storyboard(
        Kind kind, List<Lightpath> start, List<Frame> frames, String measure, List<Lightpath> outcome) {
    /** What a frame stands for. */
    public enum Kind {
        /** A step of a reconfiguration. */
        STEP,
        /** A moment at which scheduled lightpaths start or end. */
        TIME,
        /** A period of a design. */
        PERIOD
    }

    /**
     * One change.
     *
     * @param label what happens, or when
     * @param position where it lies on the axis of steps, times or periods
     * @param darkened the lightpaths that go, each equal to one that is lit
     * @param lit those that come
     * @param value the measure afterwards
     */
    public record Frame(String label, double position, List<Lightpath> darkened, List<Lightpath> lit, double value) {
        /** Copies the lists. */
        public Frame {
            darkened = List.copyOf(darkened);
            lit = List.copyOf(lit);
        }
    }

    /** Copies the lists. */
    public Storyboard {
        start = List.copyOf(start);
        frames = List.copyOf(frames);
        outcome = List.copyOf(outcome);
    }
}
