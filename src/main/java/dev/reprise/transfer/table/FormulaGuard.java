package dev.reprise.transfer.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a cell, by an apostrophe that can be taken off again. */
final class FormulaGuard {
    private static final Pattern RUNNABLE = Pattern.compile("'*+(?:[\\t\\r\\n]|[\\s\\p{Z}\\p{Cf}]*+[-=+@－＝＋＠])");

    private FormulaGuard() {}

    static String add(String cell) {
        return RUNNABLE.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    static String remove(String cell) {
        return cell.startsWith("'") && RUNNABLE.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
