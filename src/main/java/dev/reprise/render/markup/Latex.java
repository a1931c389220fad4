package dev.reprise.render.markup;

import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** Replaces LaTeX tags by the images that Anki packaged for them. Each carries its source, in case the image is missing. */
public final class Latex {
    private static final Delimiters BLOCK = Delimiters.of('[', "\\[latex\\]", "\\[/latex\\]");
    private static final Delimiters INLINE = Delimiters.of('[', "\\[\\$\\]", "\\[/\\$\\]");
    private static final Delimiters DISPLAY = Delimiters.of('[', "\\[\\$\\$\\]", "\\[/\\$\\$\\]");
    private static final Pattern LINE_BREAK = Pattern.compile("<br>|<br />|<div>", Pattern.CASE_INSENSITIVE);

    private Latex() {}

    public static String toImages(String html, boolean svg) {
        String text = BLOCK.replace(html, span -> image(span.inner(), svg));
        text = INLINE.replace(text, span -> image("$" + span.inner() + "$", svg));
        return DISPLAY.replace(text, span -> image("\\begin{displaymath}" + span.inner() + "\\end{displaymath}", svg));
    }

    private static String image(String html, boolean svg) {
        String source = Html.text(LINE_BREAK.matcher(html).replaceAll("\n"));
        return "<img class=latex alt=\"%s\" src=\"latex-%s.%s\">"
                .formatted(Html.escapePunctuation(source), DigestUtils.sha1Hex(source), svg ? "svg" : "png");
    }
}
