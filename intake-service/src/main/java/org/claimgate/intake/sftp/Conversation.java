package org.claimgate.intake.sftp;

import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.server.DirectoryHandle;
import org.apache.sshd.sftp.server.FileHandle;
import org.apache.sshd.sftp.server.SftpErrorStatusDataHandler;
import org.apache.sshd.sftp.server.SftpFileSystemAccessor;
import org.apache.sshd.sftp.server.SftpSubsystem;
import org.apache.sshd.sftp.server.SftpSubsystemEnvironment;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.apache.sshd.sftp.server.SftpSubsystemProxy;
import org.claimgate.platform.failure.Failures;
import org.claimgate.platform.http.Problem;
import org.jboss.logging.Logger;

/** One client's SFTP requests, on a thread of its own. */
final class Conversation extends SftpSubsystem {

    private static final Logger LOG = Logger.getLogger(Conversation.class);

    private Conversation(ChannelSession channel, SftpSubsystemFactory factory) {
        super(channel, factory);
    }

    static SftpSubsystemFactory factory() {
        SftpSubsystemFactory factory = new SftpSubsystemFactory() {
            @Override
            public Command createSubsystem(ChannelSession channel) {
                return new Conversation(channel, this);
            }
        };
        factory.setFileSystemAccessor(new Direct());
        factory.setErrorStatusDataHandler(new Refusals());
        return factory;
    }

    /** The library closes files when a connection drops, too. Only this, the client's own word, finishes an upload. */
    @Override
    protected void doClose(int id, String handle) throws IOException {
        try {
            upload(handle).ifPresent(IncomingFile::finish);
        } finally {
            super.doClose(id, handle);
        }
    }

    @Override
    protected void doWrite(int id, String handle, long offset, int length, byte[] data, int from, int remaining)
            throws IOException {
        try {
            super.doWrite(id, handle, offset, length, data, from, remaining);
        } catch (IOException | RuntimeException e) {
            upload(handle).ifPresent(IncomingFile::spoil);
            throw e;
        }
    }

    /** An upload has no entry in its folder until it is finished. */
    @Override
    protected Map<String, Object> doFStat(int id, String handle, int flags) throws IOException {
        Optional<IncomingFile> upload = upload(handle);
        return upload.isEmpty()
                ? super.doFStat(id, handle, flags)
                : Entry.file("", upload.get().size(), Instant.EPOCH).attributes();
    }

    /** Clients set times and permissions as a matter of course, and would report a refusal as a failed upload. */
    @Override
    protected void doSetAttributes(
            int command, String extension, Path file, Map<String, ?> attributes, boolean follow) {}

    @Override
    protected void createLink(int id, String target, String link, boolean symbolic) {
        throw DriveAccess.unsupported();
    }

    private Optional<IncomingFile> upload(String handle) {
        return handles.get(handle) instanceof FileHandle file && file.getFileChannel() instanceof IncomingFile upload
                ? Optional.of(upload)
                : Optional.empty();
    }

    /** The library's own ways guard against symbolic links by means that only a real file system has. */
    private static final class Direct implements SftpFileSystemAccessor {

        @Override
        public Path resolveLocalFilePath(SftpSubsystemProxy subsystem, Path root, String remote) throws IOException {
            if (remote.chars().anyMatch(Character::isISOControl)) {
                throw Problem.badRequest("bad-name", "A name must have no control characters.");
            }
            return root.resolve(remote).toRealPath();
        }

        @Override
        public SeekableByteChannel openFile(
                SftpSubsystemProxy subsystem,
                FileHandle handle,
                Path file,
                String id,
                Set<? extends OpenOption> options,
                FileAttribute<?>... unused)
                throws IOException {
            return Files.newByteChannel(file, options);
        }

        @Override
        public DirectoryStream<Path> openDirectory(
                SftpSubsystemProxy subsystem, DirectoryHandle handle, Path folder, String id, LinkOption... unused)
                throws IOException {
            return Files.newDirectoryStream(folder);
        }

        @Override
        public void removeFile(SftpSubsystemProxy subsystem, Path path, boolean isDirectory) throws IOException {
            Files.delete(path);
        }

        /** An upload is made durable when it is finished, and of no use before. */
        @Override
        public void syncFileData(
                SftpSubsystemProxy subsystem, FileHandle handle, Path file, String id, Channel channel) {}
    }

    /** Gives clients the same words as the API would. */
    private static final class Refusals implements SftpErrorStatusDataHandler {

        @Override
        public int resolveSubStatus(
                SftpSubsystemEnvironment sftp, int id, Throwable cause, int command, Object... args) {
            if (cause instanceof Problem problem) {
                return problem.status() == 403 ? SftpConstants.SSH_FX_PERMISSION_DENIED : SftpConstants.SSH_FX_FAILURE;
            }
            return SftpErrorStatusDataHandler.super.resolveSubStatus(sftp, id, cause, command, args);
        }

        @Override
        public String resolveErrorMessage(
                SftpSubsystemEnvironment sftp, int id, Throwable cause, int status, int command, Object... args) {
            if (cause instanceof Problem) {
                return String.valueOf(cause.getMessage());
            }
            if (Failures.isOutage(cause)) {
                return Failures.describe(cause) + " Try again shortly.";
            }
            if (status == SftpConstants.SSH_FX_FAILURE && cause instanceof RuntimeException) {
                LOG.errorf("An SFTP request failed: %s", Failures.trace(cause));
            }
            return SftpErrorStatusDataHandler.super.resolveErrorMessage(sftp, id, cause, status, command, args);
        }
    }
}
