package org.claimgate.intake.sftp;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.time.Clock;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** Turns operations on the paths of a {@link DriveSystem} into calls of its {@link Drive}, and refuses the rest. */
final class DriveAccess extends FileSystemProvider {

    private final Drive drive;
    private final Clock clock;

    DriveAccess(Drive drive, Clock clock) {
        this.drive = drive;
        this.clock = clock;
    }

    @Override
    public SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... unused)
            throws IOException {
        if (options.contains(StandardOpenOption.APPEND)
                && drive.find(place(path)).isPresent()) {
            throw IncomingFile.incomplete();
        }
        boolean writes = options.contains(StandardOpenOption.WRITE) || options.contains(StandardOpenOption.APPEND);
        if (!writes) {
            return drive.read(place(path));
        }
        if (!options.contains(StandardOpenOption.CREATE) && !options.contains(StandardOpenOption.CREATE_NEW)) {
            throw Problem.forbidden("not-changeable", "A file cannot be changed. Send it whole, as a new file.");
        }
        return drive.write(place(path));
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path path, DirectoryStream.Filter<? super Path> unused)
            throws IOException {
        if (!entry(path).isDirectory()) {
            throw new NotDirectoryException(path.toString());
        }
        DrivePath folder = (DrivePath) path;
        List<String> steps = folder.steps();
        List<Entry> entries =
                steps.isEmpty() ? drive.folders().stream().map(this::folder).toList() : drive.list(steps.get(0));
        List<Path> paths = entries.stream()
                .<Path>map(entry -> new DrivePath(
                        folder.getFileSystem(),
                        "/",
                        Stream.concat(steps.stream(), Stream.of(entry.name())).toList(),
                        entry))
                .toList();
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return paths.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void delete(Path path) throws IOException {
        drive.remove(place(path));
    }

    @Override
    public void move(Path from, Path to, CopyOption... unused) throws IOException {
        drive.rename(place(from), place(to));
    }

    @Override
    public void checkAccess(Path path, AccessMode... unused) throws IOException {
        entry(path);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... unused)
            throws IOException {
        Entry entry = entry(path);
        if (!type.isInstance(entry)) {
            throw unsupported();
        }
        return type.cast(entry);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... unused) throws IOException {
        return entry(path).attributes();
    }

    @Override
    public boolean isSameFile(Path one, Path other) {
        return ((DrivePath) one).steps().equals(((DrivePath) other).steps());
    }

    @Override
    public boolean isHidden(Path path) {
        return false;
    }

    @Override
    public String getScheme() {
        return "mailbox";
    }

    @Override
    public <V extends FileAttributeView> @Nullable V getFileAttributeView(
            Path path, Class<V> type, LinkOption... unused) {
        return null;
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... unused) {
        throw fixedFolders();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... unused) {
        throw unsupported();
    }

    @Override
    public void copy(Path from, Path to, CopyOption... unused) {
        throw unsupported();
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw unsupported();
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> unused) {
        throw unsupported();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw unsupported();
    }

    @Override
    public Path getPath(URI uri) {
        throw unsupported();
    }

    static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("A mailbox does not offer this.");
    }

    private Entry entry(Path path) throws NoSuchFileException {
        DrivePath own = (DrivePath) path;
        List<String> steps = own.steps();
        if (steps.isEmpty()) {
            return folder("/");
        }
        Optional<Entry> found = Optional.empty();
        if (steps.size() <= 2 && drive.folders().contains(steps.get(0))) {
            found = steps.size() == 1
                    ? Optional.of(folder(steps.get(0)))
                    : own.listed().or(() -> drive.find(place(path)));
        }
        return found.orElseThrow(() -> new NoSuchFileException(path.toString()));
    }

    private Entry folder(String name) {
        return Entry.folder(name, !name.equals("/"), clock.instant());
    }

    private Drive.Place place(Path path) {
        List<String> steps = ((DrivePath) path).steps();
        if (steps.size() != 2 || !drive.folders().contains(steps.get(0))) {
            throw fixedFolders();
        }
        return new Drive.Place(steps.get(0), steps.get(1));
    }

    private Problem fixedFolders() {
        return Problem.forbidden(
                "no-such-folder",
                "Files are in the folders " + String.join(", ", drive.folders()) + ", which cannot be changed.");
    }
}
