package org.claimgate.intake.sftp;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.claimgate.engine.mailbox.Folders;
import org.claimgate.intake.mailbox.Mailbox;
import org.claimgate.intake.sftp.Logins.Account;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** Gives each SFTP conversation its partner's folders: responses from the mailbox, and uploads on their way in. */
@Singleton
final class PartnerDrives {

    private static final int MAX_NAME_LENGTH = 255;
    private static final int REMEMBERED_UPLOADS = 100;

    private final Logins logins;
    private final InboundFiles inbound;
    private final Mailbox mailbox;
    private final BlobStore blobs;
    private final Audit audit;
    private final Clock clock;

    PartnerDrives(Logins logins, InboundFiles inbound, Mailbox mailbox, BlobStore blobs, Audit audit, Clock clock) {
        this.logins = logins;
        this.inbound = inbound;
        this.mailbox = mailbox;
        this.blobs = blobs;
        this.audit = audit;
        this.clock = clock;
    }

    Drive open(String username) {
        Account account = account(username);
        audit.record(account.caller(), "sftp.login", account.partner()).await().indefinitely();
        return new PartnerDrive(username, account.pack().mailbox().folders());
    }

    /** Asked for each operation, so that taking away a pack or all credentials also stops the sessions that are open. */
    private Account account(String username) {
        return logins.account(username)
                .orElseThrow(() -> Problem.forbidden("login-withdrawn", "This login has been withdrawn."));
    }

    private final class PartnerDrive implements Drive {

        private final String username;
        private final Folders folders;

        /** Clients check the size of what they have just sent, by which time it has left the folder. */
        private final Map<Place, Entry> sent = new LinkedHashMap<>();

        PartnerDrive(String username, Folders folders) {
            this.username = username;
            this.folders = folders;
        }

        @Override
        public List<String> folders() {
            return folders.all();
        }

        @Override
        public List<Entry> list(String folder) {
            Account account = account(username);
            audit.record(account.caller(), "response.list", account.partner())
                    .await()
                    .indefinitely();
            return entries(account, folder, null);
        }

        @Override
        public Optional<Entry> find(Place place) {
            return entries(account(username), place.folder(), place.name()).stream()
                    .findFirst()
                    .or(() -> Optional.ofNullable(sent.get(place)));
        }

        @Override
        public OutgoingFile read(Place place) throws IOException {
            Account account = account(username);
            return new OutgoingFile(
                    blobs,
                    response(account, place)
                            .map(id -> mailbox.open(account.caller(), id).content())
                            .or(() -> inbound.open(account, place))
                            .orElseThrow(() -> new NoSuchFileException(place.name())));
        }

        @Override
        public IncomingFile write(Place place) throws IOException {
            requireInbound(place);
            return new IncomingFile(
                    account(username).pack().info().maxFileBytes(),
                    content -> remember(place, inbound.store(account(username), place, content)));
        }

        @Override
        public void remove(Place place) throws IOException {
            Account account = account(username);
            Optional<UUID> response = response(account, place);
            if (response.isPresent()) {
                mailbox.markCollected(account.caller(), response.get(), true);
            } else if (!inbound.remove(account, place) && !sent.containsKey(place)) {
                throw new NoSuchFileException(place.name());
            }
            sent.remove(place);
        }

        @Override
        public void rename(Place from, Place to) throws IOException {
            requireInbound(to);
            Optional<Long> size = inbound.rename(account(username), from, to);
            if (size.isPresent()) {
                sent.remove(from);
                remember(to, size.get());
            } else if (find(from).isPresent()) {
                throw Problem.forbidden(
                        "not-waiting", "This file is a response or was already taken, and cannot be renamed.");
            } else {
                throw new NoSuchFileException(from.name());
            }
        }

        private void requireInbound(Place place) {
            if (!folders.inbound().contains(place.folder())) {
                throw Problem.forbidden("not-inbound", "Send files to " + String.join(" or ", folders.inbound()) + ".");
            }
            if (place.name().length() > MAX_NAME_LENGTH) {
                throw Problem.badRequest("bad-name", "A name has at most " + MAX_NAME_LENGTH + " characters.");
            }
        }

        private void remember(Place place, long size) {
            sent.put(place, Entry.file(place.name(), size, clock.instant()));
            if (sent.size() > REMEMBERED_UPLOADS) {
                sent.remove(sent.keySet().iterator().next());
            }
        }

        private List<Entry> entries(Account account, String folder, @Nullable String name) {
            Stream<Entry> responses = responses(account, folder, name)
                    .map(response -> Entry.file(response.name(), response.size(), response.deliveredAt()));
            return Stream.concat(responses, inbound.list(account, folder, name).stream())
                    .toList();
        }

        private Optional<UUID> response(Account account, Place place) {
            return responses(account, place.folder(), place.name()).findFirst().map(Mailbox.Waiting::id);
        }

        private Stream<Mailbox.Waiting> responses(Account account, String folder, @Nullable String name) {
            return mailbox.waiting(account.caller(), account.packId(), name).stream()
                    .filter(response -> folders.forKind(response.kind()).equals(folder));
        }
    }
}
