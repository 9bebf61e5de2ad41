package org.relight.api.network;

/**
 * One fibre of a link, in one direction.
 *
 * @param link the link's id
 * @param from the node where light enters
 * @param to the node where it leaves
 * @param number counted from 1
 */
public record Fibre(String link, String from, String to, int number) {
    @Override
    public String toString() {
        return "from " + from + " to " + to + " (link " + link + (number > 1 ? ", fibre " + number : "") + ")";
    }
}
