package dev.reprise.render;

import java.util.List;

/** One side of a card, with what plays by itself when it appears, in order. */
public record Face(String html, List<Clip> clips) {}
