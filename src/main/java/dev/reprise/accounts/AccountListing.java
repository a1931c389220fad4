package dev.reprise.accounts;

import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.DiskQuota;
import dev.reprise.text.Words;
import java.util.List;

/**
 * An account as an administrator sees it. The component names are part of the public JSON.
 *
 * @param main whether it has the server's own collection
 * @param bytes of its database and media
 */
public record AccountListing(
        String name, boolean admin, boolean disabled, boolean main, long bytes, boolean hasPassword) {
    public static List<AccountListing> all(Wiring server) {
        Accounts accounts = server.accounts();
        return accounts.all().stream()
                .map(account -> {
                    DataDirectory directory =
                            account.isMain() ? server.directory() : DataDirectory.in(accounts.folderOf(account));
                    return new AccountListing(
                            account.name(),
                            account.admin(),
                            account.disabled(),
                            account.isMain(),
                            DiskQuota.bytesOf(directory),
                            accounts.credentials(account).hasPassword());
                })
                .toList();
    }

    public String describe() {
        return (admin ? "Administrator" : "Learner")
                + (disabled ? ", disabled, " : ", ")
                + (hasPassword ? "" : "no password, ")
                + Words.bytes(bytes);
    }
}
