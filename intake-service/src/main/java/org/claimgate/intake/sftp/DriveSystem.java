package org.claimgate.intake.sftp;

import java.nio.file.attribute.UserPrincipalLookupService;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.apache.sshd.common.file.util.BaseFileSystem;
import org.jspecify.annotations.Nullable;

/** A {@link Drive} as the file system that the SFTP library wants. Its paths lead nowhere else. */
final class DriveSystem extends BaseFileSystem<DrivePath> {

    DriveSystem(Drive drive, Clock clock) {
        super(new DriveAccess(drive, clock));
    }

    @Override
    protected DrivePath create(@Nullable String root, List<String> names) {
        return new DrivePath(this, root, names, null);
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic", "posix");
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw DriveAccess.unsupported();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
