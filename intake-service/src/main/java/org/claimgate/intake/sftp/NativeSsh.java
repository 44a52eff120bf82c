package org.claimgate.intake.sftp;

import io.quarkus.runtime.annotations.RegisterForProxy;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.Mac;
import org.apache.sshd.common.channel.ChannelListener;
import org.apache.sshd.common.forward.PortForwardingEventListener;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.common.util.security.SunJCESecurityProviderRegistrar;
import org.apache.sshd.common.util.security.bouncycastle.BouncyCastleSecurityProviderRegistrar;
import org.apache.sshd.common.util.security.eddsa.EdDSASecurityProviderRegistrar;
import org.apache.sshd.sftp.server.SftpEventListener;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** What the SSH library reaches by name or by proxy, which a native executable must be told. */
@RegisterForReflection(
        targets = {
            BouncyCastleProvider.class,
            BouncyCastleSecurityProviderRegistrar.class,
            EdDSASecurityProviderRegistrar.class,
            SunJCESecurityProviderRegistrar.class,
            Cipher.class,
            KeyAgreement.class,
            KeyFactory.class,
            KeyPairGenerator.class,
            Mac.class,
            MessageDigest.class,
            Signature.class
        })
@RegisterForProxy(targets = SessionListener.class)
@RegisterForProxy(targets = ChannelListener.class)
@RegisterForProxy(targets = PortForwardingEventListener.class)
@RegisterForProxy(targets = SftpEventListener.class)
final class NativeSsh {

    private NativeSsh() {}
}
