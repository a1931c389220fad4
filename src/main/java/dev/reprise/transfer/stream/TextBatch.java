package dev.reprise.transfer.stream;

import java.util.List;
import java.util.function.Predicate;

/**
 * The entries of some files.
 *
 * @param covers whether the batch has all that a file holds now, which for a file that is gone is nothing
 * @param linked whether the files are a linked folder, whose cards are set aside when their text goes
 */
public record TextBatch(List<TextEntry> entries, Predicate<String> covers, boolean linked) {}
