package org.claimgate.intake.sftp;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Map;
import org.apache.sshd.sftp.server.DefaultGroupPrincipal;
import org.apache.sshd.sftp.server.DefaultUserPrincipal;
import org.jspecify.annotations.Nullable;

/** A file or a folder, as a listing shows it. */
record Entry(String name, boolean isDirectory, boolean writable, long size, Instant at) implements BasicFileAttributes {

    private static final String OWNER = "claimgate";

    static Entry folder(String name, boolean writable, Instant at) {
        return new Entry(name, true, writable, 0, at);
    }

    /** Always writable, since clients give their copy the same permissions. */
    static Entry file(String name, long size, Instant at) {
        return new Entry(name, false, true, size, at);
    }

    /** By the names of the POSIX view. */
    Map<String, Object> attributes() {
        String owner = "r" + (writable ? "w" : "-") + (isDirectory ? "x" : "-");
        return Map.of(
                "size",
                size,
                "isDirectory",
                isDirectory,
                "isRegularFile",
                !isDirectory,
                "isSymbolicLink",
                false,
                "lastModifiedTime",
                lastModifiedTime(),
                "lastAccessTime",
                lastModifiedTime(),
                "creationTime",
                lastModifiedTime(),
                "owner",
                new DefaultUserPrincipal(OWNER),
                "group",
                new DefaultGroupPrincipal(OWNER),
                "permissions",
                PosixFilePermissions.fromString(owner + "------"));
    }

    @Override
    public FileTime lastModifiedTime() {
        return FileTime.from(at);
    }

    @Override
    public FileTime lastAccessTime() {
        return lastModifiedTime();
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime();
    }

    @Override
    public boolean isRegularFile() {
        return !isDirectory;
    }

    @Override
    public boolean isSymbolicLink() {
        return false;
    }

    @Override
    public boolean isOther() {
        return false;
    }

    @Override
    public @Nullable Object fileKey() {
        return null;
    }
}
