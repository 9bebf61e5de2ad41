package org.relight.toolkit.graph;

import java.util.Arrays;

/** A growing list of ints, also used as a stack. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    /** The number of items. */
    public int size() {
        return size;
    }

    /** Whether it has no items. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** The item at an index. */
    public int get(int index) {
        return items[index];
    }

    /** Whether it holds an item. Takes linear time. */
    public boolean contains(int item) {
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                return true;
            }
        }
        return false;
    }

    /** Appends an item. */
    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    /** Removes and returns the last item. */
    public int pop() {
        return items[--size];
    }

    /** Removes the item at an index and puts the last one in its place. */
    public int removeUnordered(int index) {
        int item = items[index];
        items[index] = items[--size];
        return item;
    }

    /** Removes everything. */
    public void clear() {
        size = 0;
    }

    /** The items in a new array. */
    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
