package org.relight.sld.search;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relight.toolkit.assign.Call;
import org.relight.toolkit.assign.Instance;
import org.relight.toolkit.assign.Layout;
import org.relight.toolkit.assign.Place;
import org.relight.toolkit.assign.Router;

/**
 * The {@link Packing} of any demands: scheduled, wide, contiguous, of limited reach, or of both kinds of direction.
 * {@link RouteScout} offers a few promising routes, and {@link WavelengthChoice} prices each of them.
 */
final class GeneralPacking extends Packing {
    private static final int MOST_ROUTES = 4;

    private final Layout layout;
    private final RouteScout scout;
    private final WavelengthChoice choice;
    private final Router router;

    GeneralPacking(Instance instance, Tariff tariff, RandomGenerator random) {
        super(instance, tariff, random);
        layout = new Layout(instance);
        scout = new RouteScout(instance, layout, tariff, random);
        choice = new WavelengthChoice(instance, layout, this::penalty);
        router = new Router(mesh);
    }

    @Override
    protected double typicalGain() {
        return 0.015;
    }

    @Override
    protected double stiffness() {
        return 0.75;
    }

    @Override
    @Nullable
    Place[] places() {
        return layout.places();
    }

    @Override
    protected void clear() {
        layout.load(new Place[instance.size()]);
    }

    @Override
    protected void put(int demand, Place place) {
        layout.put(demand, place);
    }

    @Override
    protected void remove(int demand) {
        layout.remove(demand);
    }

    @Override
    protected @Nullable Place propose(int demand) {
        scout.start(demand, height);
        choice.start(demand, height, isCounting());
        for (int tried = 0; tried < MOST_ROUTES && scout.advance(choice.cost()); tried++) {
            if (choice.consider(scout.route(), scout.price()) && choice.isFree()) {
                break;
            }
        }
        if (choice.cost() == Double.POSITIVE_INFINITY) {
            // The scout may miss the few routes that a short reach or closed wavelengths allow.
            int wavelength = random.nextInt(height);
            Call call = instance.call(demand);
            int[] route = router.route(
                    call,
                    arc -> !mesh.closed[mesh.strand[arc]].get(wavelength)
                            && (!call.duplex() || !mesh.closed[mesh.opposite[arc]].get(wavelength)));
            if (route.length == 0 || !choice.consider(route, 0)) {
                return null;
            }
        }
        return choice.best(victims);
    }
}
