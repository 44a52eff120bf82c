package org.claimgate.intake.sftp;

import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.sshd.common.file.util.BasePath;
import org.jspecify.annotations.Nullable;

/** A path of a {@link DriveSystem}. One that came from a listing knows its entry, which spares a query for each file. */
final class DrivePath extends BasePath<DrivePath, DriveSystem> {

    private final @Nullable Entry listed;

    DrivePath(DriveSystem system, @Nullable String root, List<String> names, @Nullable Entry listed) {
        super(system, root, names);
        this.listed = listed;
    }

    Optional<Entry> listed() {
        return Optional.ofNullable(listed);
    }

    /** Its names from the root. Above the root there is only the root. */
    List<String> steps() {
        List<String> steps = new ArrayList<>();
        for (String name : names) {
            if (name.equals("..")) {
                steps = new ArrayList<>(steps.subList(0, Math.max(0, steps.size() - 1)));
            } else if (!name.equals(".") && !name.isEmpty()) {
                steps.add(name);
            }
        }
        return steps;
    }

    @Override
    public Path toRealPath(LinkOption... options) {
        return new DrivePath(getFileSystem(), "/", steps(), null);
    }
}
