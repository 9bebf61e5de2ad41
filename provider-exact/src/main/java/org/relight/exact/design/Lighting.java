package org.relight.exact.design;

import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import org.relight.toolkit.design.Light;

/** The lightpaths of one period in a model. */
interface Lighting {
    /** What the traffic runs over. */
    Edges edges();

    /** The lightpaths of one of those edges. */
    MPVariable count(int edge);

    /** The lightpaths on an arc. */
    Program.Sum load(int arc);

    /** The counts whose changes from period to period are the lightpath changes, in an order that is always the same. */
    List<MPVariable> cells();

    /** What some lightpaths make of those counts. */
    double[] cells(List<Light> lights);

    /** The lightpaths of the solution. */
    List<Light> lights();
}
