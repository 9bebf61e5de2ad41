package com.google.ortools;

import org.relight.ortools.NativeLibraries;

/**
 * Takes the place of OR-Tools' own loader, which cannot find its libraries inside a bundle. Code written for plain
 * OR-Tools works unchanged.
 */
public final class Loader {
    private static boolean loaded;

    private Loader() {}

    /**
     * Loads the native libraries, unless that is done.
     *
     * @throws UnsatisfiedLinkError if there are none for this platform, or they do not load
     */
    public static synchronized void loadNativeLibraries() {
        if (!loaded) {
            NativeLibraries.load();
            loaded = true;
        }
    }
}
