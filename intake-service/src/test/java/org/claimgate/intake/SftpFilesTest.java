package org.claimgate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClient.OpenMode;
import org.apache.sshd.sftp.common.SftpException;
import org.claimgate.platform.periodic.PeriodicTasks;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SftpFilesTest extends SftpFixture {

    @Inject
    PeriodicTasks tasks;

    @Test
    void aFileIsSubmittedWhenItClosesAndItsResponsesAreThoseOfTheMailbox() throws IOException {
        SftpClient sftp = sftp(partner);
        assertThat(names(sftp, "/")).containsExactly("inbound", "outbound");

        put(sftp, "inbound/claims.x12", "abc");

        assertThat(sftp.stat("inbound/claims.x12").getSize()).isEqualTo(3);
        assertThat(names(sftp, "inbound")).isEmpty();
        String response = latest().getString("responses[0].id");
        assertThat(names(sftp, "outbound")).containsExactly("claims.x12.999", "claims.x12.277");
        assertThat(get(sftp, "/outbound/claims.x12.999")).isEqualTo("abc");
        assertThat(count(
                        "audit where actor = $1 and action = 'response.download' and subject = $2",
                        "sftp:" + partner,
                        response))
                .isOne();

        sftp.remove("outbound/claims.x12.999");

        assertThat(names(sftp, "outbound")).containsExactly("claims.x12.277");
        assertThat(mailbox("collected=true").getList("items.id")).containsExactly(response);
    }

    @Test
    void aTemporaryNameCountsOnceItIsRenamedEvenByAnotherSession() throws IOException {
        put(sftp(partner), "inbound/claims.x12.filepart", "abc");
        assertThat(submitted()).isEmpty();

        SftpClient later = sftp(partner);
        assertThat(names(later, "inbound")).containsExactly("claims.x12.filepart");
        later.rename("inbound/claims.x12.filepart", "inbound/claims.x12");

        assertThat(submitted()).containsExactly("claims.x12");
        assertThat(names(later, "inbound")).isEmpty();
        assertThat(latest().getInt("size")).isEqualTo(3);
        assertThatThrownBy(() -> later.rename("inbound/claims.x12", "inbound/again.x12"))
                .hasMessageContaining("already taken");
    }

    @Test
    void aDroppedConnectionSubmitsNothing() throws IOException {
        SftpClient dropped = sftp(partner);
        dropped.write(dropped.open("inbound/half.x12", OpenMode.Write, OpenMode.Create), 0, "half".getBytes(UTF_8));
        dropped.getClientSession().close(true).await(PATIENCE);

        SftpClient next = sftp(partner);
        put(next, "inbound/whole.x12", "whole");
        latest();

        assertThat(submitted()).containsExactly("whole.x12");
        assertThat(names(next, "inbound")).isEmpty();
    }

    @Test
    void partsMayComeInAnyOrderButNoneMayBeMissing() throws IOException {
        SftpClient sftp = sftp(partner);
        try (SftpClient.CloseableHandle file = sftp.open("inbound/a.x12", OpenMode.Write, OpenMode.Create)) {
            sftp.write(file, 4, "ef".getBytes(UTF_8));
            sftp.write(file, 0, "ab".getBytes(UTF_8));
            sftp.write(file, 2, "cd".getBytes(UTF_8));
        }
        SftpClient.CloseableHandle gapped = sftp.open("inbound/b.x12", OpenMode.Write, OpenMode.Create);
        sftp.write(gapped, 2, "cd".getBytes(UTF_8));

        assertThatThrownBy(gapped::close).hasMessageContaining("Parts of the file are missing");
        latest();
        assertThat(submitted()).containsExactly("a.x12");
        assertThat(get(sftp, "outbound/a.x12.999")).isEqualTo("abcdef");
    }

    @Test
    void aFilePastItsPacksLimitIsRefusedThoughTheClientClosesIt() throws IOException {
        SftpClient sftp = sftp(partner + "+small");
        SftpClient.CloseableHandle file = sftp.open("Send/big.x12", OpenMode.Write, OpenMode.Create);
        sftp.write(file, 0, new byte[DescribedPacks.SMALL_LIMIT]);

        assertThatThrownBy(() -> sftp.write(file, DescribedPacks.SMALL_LIMIT, new byte[1]))
                .hasMessageContaining("limit of 1000 bytes");
        assertThatThrownBy(file::close).hasMessageContaining("limit of 1000 bytes");
        assertThat(submitted()).isEmpty();
    }

    @Test
    void aPackNamesTheFoldersAndLeavesWhatItDoesNotPickUp() throws IOException {
        SftpClient sftp = sftp(partner + "+small");
        put(sftp, "Send/claims.txt", "abc");
        put(sftp, "Send/other.txt", "abc");
        assertThat(names(sftp, "Send")).containsExactly("claims.txt.not.got", "other.txt.not.got");

        sftp.remove("Send/other.txt.not.got");
        sftp.rename("Send/claims.txt.not.got", "Send/claims.x12");

        assertThat(latest().getString("pack")).isEqualTo("small");
        assertThat(names(sftp, "Send")).containsExactly("claims.x12.277");
        assertThat(names(sftp, "Receive")).containsExactly("claims.x12.999");
        assertThat(names(sftp(partner), "outbound")).isEmpty();
    }

    @Test
    void aFileThatWaitsForAWeekIsDeleted() throws IOException {
        SftpClient sftp = sftp(partner);
        put(sftp, "inbound/old.tmp", "abc");
        put(sftp, "inbound/new.tmp", "abc");
        database.transaction(tx -> {
            tx.update(
                    "update inbound_file set stored_at = now() - interval '8 days' where partner = $1 and name = 'old.tmp'",
                    partner);
            tasks.hasten(tx, "inbound-file-expiry");
            return true;
        });

        eventually().until(() -> names(sftp, "inbound").equals(List.of("new.tmp")));
    }

    @Test
    void responsesOfOneNameAreBothListedAndKeepTheirNames() throws IOException {
        answered("hipaa", "same", "first");
        answered("hipaa", "same", "second");
        SftpClient sftp = sftp(partner);
        String later = names(sftp, "outbound").get(2);

        sftp.remove("outbound/same.999");

        assertThat(later).matches("same-[0-9]+\\.999");
        assertThat(get(sftp, "outbound/" + later)).isEqualTo("second");
    }

    @Test
    void aPartnerHasItsOwnFoldersAndNothingElse() throws IOException {
        settled(submit(enrolled(), "another partner's"));
        answered("hipaa", "own", "abc");
        SftpClient sftp = sftp(partner);

        assertThat(names(sftp, "outbound")).containsExactly("own.999", "own.277");
        assertThat(sftp.canonicalPath("../../outbound/..")).isEqualTo("/");
        assertThat(names(sftp, "/../..")).containsExactly("inbound", "outbound");
        assertThatThrownBy(() -> sftp.stat("outbound/claims.x12.999")).hasMessageContaining("No such file");
        assertThatThrownBy(() -> sftp.stat(System.getProperty("user.dir"))).hasMessageContaining("No such file");
        assertThatThrownBy(() -> put(sftp, "claims.x12", "abc")).hasMessageContaining("inbound, outbound");
        assertThatThrownBy(() -> put(sftp, "outbound/own.999", "abc")).hasMessageContaining("Send files to inbound");
        assertThatThrownBy(() -> sftp.rename("outbound/own.999", "inbound/x"))
                .hasMessageContaining("cannot be renamed");
        assertThatThrownBy(() -> sftp.mkdir("inbound/more")).hasMessageContaining("cannot be changed");
        assertThatThrownBy(() -> sftp.rmdir("inbound")).hasMessageContaining("cannot be changed");
        assertThatThrownBy(() -> sftp.symLink("inbound/link", "outbound")).isInstanceOf(SftpException.class);
        assertThat(submitted()).containsExactly("own");
    }
}
