package org.claimgate.table;

import java.util.List;

/** Reads one of a list of words or codes. */
record ChoiceParser(List<String> choices) implements CellParser<String> {

    @Override
    public String parse(Cell cell) throws BadCellException {
        String given = withoutZeros(cell.text());
        for (String choice : choices) {
            if (withoutZeros(choice).equalsIgnoreCase(given)) {
                return choice;
            }
        }
        throw new BadCellException("The value must be one of: " + String.join(", ", choices) + ".");
    }

    private static String withoutZeros(String code) {
        int first = 0;
        while (first < code.length() - 1 && code.charAt(first) == '0') {
            first++;
        }
        return code.substring(first);
    }
}
