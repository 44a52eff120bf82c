package org.claimgate.intake.sftp;

import java.util.List;

/** Where partners connect, and the fingerprints of the host keys that they will be shown. */
public record SftpAddress(String host, int port, List<String> fingerprints) {}
