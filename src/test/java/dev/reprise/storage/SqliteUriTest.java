package dev.reprise.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteUriTest {
    @Test
    void aShareIsNamedWithoutAnAuthority(@TempDir Path folder) throws SQLException {
        assertThat(SqliteUri.of(URI.create("file://nas/my%20cards/reprise.db")))
                .isEqualTo("file:////nas/my%20cards/reprise.db");

        // Read as a share, this path has its first folder for a server.
        URI share = URI.create("file:/" + folder.resolve("a.db").toUri().getRawPath());
        assertThat(share.getRawAuthority()).isNotNull();
        DriverManager.getConnection("jdbc:sqlite:" + SqliteUri.of(share)).close();
        assertThat(folder.resolve("a.db")).exists();
    }
}
