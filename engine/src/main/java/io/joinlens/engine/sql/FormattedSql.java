package io.joinlens.engine.sql;

import java.util.List;

/**
 * A statement laid out for people. It runs unchanged.
 *
 * @param text the lines
 * @param marks ranges of the text by their start; a mark that holds others comes before them
 */
public record FormattedSql(String text, List<Mark> marks) {}
