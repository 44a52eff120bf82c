package org.claimgate.portal.page;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.claimgate.portal.Settings;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.session.Roles;
import org.claimgate.portal.session.Visitor;
import org.jspecify.annotations.Nullable;

/** What the layout and the tags need to know of the current request. Templates know it as {@code inject:frame}. */
@RequestScoped
@Named
public class Frame {
    private static final List<String> ALL = List.of(Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN);
    private static final List<String> SUBMITTERS = List.of(Roles.SUBMITTER);
    private static final List<String> OWNERS = List.of(Roles.SUBMITTER, Roles.ADMIN);
    private static final List<String> STAFF = List.of(Roles.ANALYST, Roles.ADMIN);
    private static final List<String> ADMINS = List.of(Roles.ADMIN);

    private static final List<Section> MENU = List.of(
            new Section(
                    "Oversight",
                    List.of(
                            new Link("dashboard", "Dashboard", STAFF),
                            new Link("scorecards", "Scorecards", STAFF),
                            new Link("overrides", "Overrides", STAFF),
                            new Link("audit", "Audit trail", STAFF))),
            new Section(
                    "Files",
                    List.of(
                            new Link("send", "Send a file", SUBMITTERS),
                            new Link("check", "Check a file", ALL),
                            new Link("submissions", "Submissions", ALL),
                            new Link("records", "Records", ALL),
                            new Link("mailbox", "Mailbox", ALL),
                            new Link("programmes", "Programmes", ALL))),
            new Section(
                    "Delivery",
                    List.of(
                            new Link("preferences", "Preferences", OWNERS),
                            new Link("sftp", "SFTP", OWNERS),
                            new Link("restore", "Restore files", OWNERS))),
            new Section(
                    "Look up",
                    List.of(
                            new Link("eligibility", "Eligibility", SUBMITTERS),
                            new Link("claim-status", "Claim status", SUBMITTERS),
                            new Link("packs", "Packs and rules", ALL))),
            new Section(
                    "Administration",
                    List.of(
                            new Link("partners", "Partners", ADMINS),
                            new Link("members", "Members", ADMINS),
                            new Link("providers", "Providers", ADMINS),
                            new Link("code-sets", "Code sets", ADMINS),
                            new Link("failed", "Failed files", ADMINS))));

    private final RoutingContext request;
    private final Visitor visitor;
    private final Settings settings;

    /** A heading of the menu. */
    public record Section(String title, List<Link> links) {}

    /** An entry of the menu. Its id is its path under {@code /portal}, and the name of its icon. */
    public record Link(String id, String label, List<String> roles) {}

    Frame(RoutingContext request, Visitor visitor, Settings settings) {
        this.request = request;
        this.visitor = visitor;
        this.settings = settings;
    }

    public List<Section> menu() {
        return MENU.stream()
                .map(section -> new Section(
                        section.title(),
                        section.links().stream()
                                .filter(link -> link.roles().stream().anyMatch(visitor::has))
                                .toList()))
                .filter(section -> !section.links().isEmpty())
                .toList();
    }

    public boolean isAt(Link link) {
        return (request.normalizedPath() + "/").startsWith("/portal/" + link.id() + "/");
    }

    public long idleSeconds() {
        return settings.idleTime().toSeconds();
    }

    public boolean isPastFirstPage() {
        return request.queryParams().contains("cursor");
    }

    /** This page's address with another cursor, or with none. */
    public String page(@Nullable String cursor) {
        Address address = new Address(request.normalizedPath());
        for (Map.Entry<String, String> parameter : request.queryParams()) {
            if (!parameter.getKey().equals("cursor")) {
                address = address.with(parameter.getKey(), parameter.getValue());
            }
        }
        return address.with("cursor", cursor).text();
    }
}
