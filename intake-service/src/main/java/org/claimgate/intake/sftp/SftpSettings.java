package org.claimgate.intake.sftp;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.util.Optional;

/** The settings {@code CLAIMGATE_SFTP_*}. */
@ConfigMapping(prefix = "claimgate")
public interface SftpSettings {

    /** One or more private keys, as their files hold them. Without it there is no SFTP server. */
    @WithName("sftp.host-key")
    Optional<String> hostKey();

    @WithDefault("127.0.0.1")
    @WithName("sftp.host")
    String host();

    @WithDefault("2222")
    @WithName("sftp.port")
    int port();

    /** The name under which partners reach the server, if it is not {@link #host}. */
    @WithName("sftp.public-host")
    Optional<String> publicHost();

    @WithName("sftp.public-port")
    Optional<Integer> publicPort();

    /** For one replica. */
    @WithDefault("200")
    @WithName("sftp.connections")
    int connections();

    @WithDefault("10m")
    @WithName("sftp.idle")
    Duration idle();

    /** The wrong passwords in a row that lock a partner's password. */
    @WithDefault("5")
    @WithName("sftp.attempts")
    int attempts();

    @WithDefault("15m")
    @WithName("sftp.lock-out")
    Duration lockOut();

    @WithDefault("210000")
    @WithName("sftp.password-iterations")
    int passwordIterations();
}
