package io.joinlens.planviewer;

import java.util.Locale;

/** Counts and times as the viewer writes them. */
final class Figures {
    private Figures() {}

    static String count(double number) {
        return String.format(Locale.US, "%,d", Math.round(number));
    }

    static String count(double number, String noun) {
        return count(number) + " " + noun + (Math.round(number) == 1 ? "" : "s");
    }

    /** About three digits, so that 0.042 ms and 196 ms are both easy to read. */
    static String millis(double millis) {
        if (millis >= 10_000) {
            return String.format(Locale.US, "%,.1f s", millis / 1000);
        }
        int places = millis >= 100 ? 0 : millis >= 1 ? 1 : 3;
        return String.format(Locale.US, "%,." + places + "f ms", millis);
    }

    static String cost(double cost) {
        return cost >= 100 ? count(cost) : String.format(Locale.US, "%.2f", cost);
    }

    static String percent(double share) {
        return Math.round(share * 100) + "%";
    }
}
