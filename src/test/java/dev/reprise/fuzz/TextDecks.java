package dev.reprise.fuzz;

import dev.reprise.scheduling.StudyDays;
import dev.reprise.settings.Machine;
import dev.reprise.transfer.importing.ImportPreview;
import dev.reprise.transfer.importing.Importer;
import dev.reprise.transfer.importing.SourceOpener;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.transfer.stream.KnownContent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The first byte of an input chooses the file's name, and the rest is the file. */
final class TextDecks implements Target {
    private static final List<String> NAMES =
            List.of("a.md", "a.txt", "a.org", "a.fd", "a.cards", "a.csv", "a.tsv", "Pages.md");

    private final Path folder;

    TextDecks(Path folder) {
        this.folder = folder;
    }

    @Override
    public List<byte[]> seeds() {
        return Target.bytesOf(Stream.of(
                "0---\nname = \"D\"\n---\nQ: *a* $x$ ![](a.png)\nA:\n```go\nb\n```\n\nC: [Lima] \\[is\\] in [Peru]\n\na::b\n",
                "0---\ntags: [a, b]\nlast_reviewed: 2026-01-02\nreview_interval: 3\neaseFactor: 2.1\n---\n## Question\na\n## Answer\nb\n",
                "0#flashcards/a\na:::b\n<!--SR:!2026-01-02,3,250!2026-01-03,4,270-->\n\n> [!note]\n> c\n> ??\n> ![[a#b]]\n\n==1;;d;;hint== ==e==[^ash] {{f}}\n",
                "0TARGET DECK: A\nFILE TAGS: x\nSTART\nBasic\na\nBack: b\nTags: t\n<!--ID: 1-->\nEND\nSTARTI [Cloze] {1:a} ENDI\n",
                "0- a {{cloze b}} #card\n  card-last-interval:: 4\n  card-next-schedule:: 2026-01-02T00:00:00.000Z\n  card-ease-factor:: 2.5\n\t- c ((x)) [[d]]\n",
                "1# a\n- b\n* c\n---\n# d\n[*] e\n[ ] f\n---\n# g\n_h|i_\n---\n# j\n1. k\n2. l\n",
                "1#separator:tab\n#html:true\n#notetype column:1\n#deck column:2\n#tags column:5\n#guid column:6\nBasic\tA\t\"a\n\"\"b\"\tc\td\te\n",
                "2* D\n:PROPERTIES:\n:PER_REVIEW: 3\n:SIDES: a b\n:END:\n** TODO /a/ [[b.png]] :t:\n#+BEGIN_SRC go\nx\n#+END_SRC\nb\n",
                "3# D\na: b\nc: d\n",
                "4Stage: 2\nLastReview: 2026-01-02\n%\na\n%\nb\n",
                "5sep=;\nFront;Back;Tags;Deck\n\"a;\"\"\";{{c1::b}};x y;A::B\n'=1;2\n"));
    }

    @Override
    public void run(byte[] input) throws IOException {
        if (input.length > 0) {
            preview(Files.write(folder.resolve(NAMES.get(input[0] & 7)), Arrays.copyOfRange(input, 1, input.length)));
        }
    }

    static ImportPreview preview(Path file) {
        Path home = file.resolveSibling("home");
        SourceOpener opener = new SourceOpener(
                new Machine(home, home, Map.of()),
                new StudyDays(ZoneOffset.UTC, LocalTime.MIDNIGHT),
                KnownContent.nothing(home),
                ImportOptions.NONE);
        return ImportPreview.of(
                opener,
                new Importer.Input(file, file.getFileName().toString()),
                file.resolveSibling("work-" + UUID.randomUUID()));
    }
}
