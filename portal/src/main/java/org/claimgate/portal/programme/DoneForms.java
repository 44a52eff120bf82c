package org.claimgate.portal.programme;

import jakarta.ws.rs.core.NewCookie;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.portal.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * The latest forms with which this browser has made a change, so that posting one again does nothing. They are kept in a
 * cookie, since any replica may get the next request.
 */
record DoneForms(List<String> ids) {
    static final String COOKIE = "claimgate_done";

    /** The field that names one showing of a form. */
    static final String FIELD = "_once";

    private static final int KEPT = 20;
    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

    static DoneForms of(@Nullable String cookie) {
        return new DoneForms(cookie == null ? List.of() : List.of(cookie.split("\\.")));
    }

    static Form named(Form form) {
        return form.set(FIELD, UUID.randomUUID());
    }

    boolean has(Form form) {
        return ids.contains(form.value(FIELD));
    }

    NewCookie with(Form form) {
        String latest = Stream.concat(Stream.of(form.value(FIELD)), ids.stream())
                .filter(ID.asMatchPredicate())
                .limit(KEPT)
                .collect(Collectors.joining("."));
        return new NewCookie.Builder(COOKIE)
                .value(latest)
                .path("/portal/programmes")
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.STRICT)
                .build();
    }
}
