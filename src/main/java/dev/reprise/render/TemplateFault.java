package dev.reprise.render;

/** A template or field that cannot be rendered. The message says what is wrong and, where it can, on which line. */
final class TemplateFault extends RuntimeException {
    TemplateFault(String message) {
        super(message, null, false, false);
    }

    TemplateFault(int line, String message) {
        this("Line " + line + ": " + message);
    }
}
