package org.claimgate.flatfile;

import java.util.Arrays;

/** Questions about a range of bytes. */
final class Columns {
    private Columns() {}

    static boolean areAll(byte[] columns, int start, int end, char wanted) {
        for (int i = start; i < end; i++) {
            if (columns[i] != wanted) {
                return false;
            }
        }
        return true;
    }

    static boolean areDigits(byte[] columns, int start, int end) {
        for (int i = start; i < end; i++) {
            if (columns[i] < '0' || columns[i] > '9') {
                return false;
            }
        }
        return true;
    }

    static boolean areAscii(byte[] columns, int start, int end) {
        int seen = 0;
        for (int i = start; i < end; i++) {
            seen |= columns[i];
        }
        return seen >= 0;
    }

    static long number(byte[] digits, int start, int end) {
        long number = 0;
        for (int i = start; i < end; i++) {
            number = number * 10 + digits[i] - '0';
        }
        return number;
    }

    static int trimmedEnd(byte[] columns, int start, int end) {
        int last = end;
        while (last > start && columns[last - 1] == ' ') {
            last--;
        }
        return last;
    }

    /** The index of the first padded value that the columns from {@code start} hold, or -1. */
    static int find(byte[] columns, int start, byte[][] values) {
        for (int i = 0; i < values.length; i++) {
            if (Arrays.equals(columns, start, start + values[i].length, values[i], 0, values[i].length)) {
                return i;
            }
        }
        return -1;
    }

    static String digits(int width) {
        return width == 1 ? "a digit" : width + " digits";
    }
}
