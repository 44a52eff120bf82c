package org.claimgate.portal.programme;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Pack;
import org.claimgate.portal.api.Refusal;
import org.claimgate.portal.record.FieldGroup;
import org.jspecify.annotations.Nullable;

/** A pack with the operations that the visitor may call. */
public record Programme(Pack pack, List<Operation> operations) {
    private static final String TABLES = "Tables";
    private static final String READING = "Look up";
    private static final String CHANGING = "Make a change";

    /** Operations under one heading. */
    public record Group(String title, List<Operation> operations) {}

    public List<Group> groups() {
        return Stream.of(READING, CHANGING, TABLES)
                .map(title -> new Group(
                        title,
                        operations.stream()
                                .filter(one -> heading(one).equals(title))
                                .toList()))
                .filter(group -> !group.operations().isEmpty())
                .toList();
    }

    public String address() {
        return Address.of("/portal/programmes/{}", pack.id()).text();
    }

    public String addressOf(Operation operation) {
        return Address.of("/portal/programmes/{}/{}", pack.id(), operation.name())
                .text();
    }

    Optional<Operation> find(@Nullable String name) {
        return operations.stream().filter(one -> one.name().equals(name)).findFirst();
    }

    Operation operation(String name) {
        return find(name).orElseThrow(() -> new Refusal(404, "This programme offers your role no such operation."));
    }

    /** A field goes by the label that the programme's forms give it, where they agree, and otherwise by its name. */
    String label(String field) {
        Set<String> labels = operations.stream()
                .flatMap(operation -> operation.parameters().stream())
                .filter(parameter -> parameter.name().equals(field))
                .map(Operation.Parameter::label)
                .collect(Collectors.toSet());
        return labels.size() == 1 ? labels.iterator().next() : FieldGroup.words(field);
    }

    private static String heading(Operation operation) {
        if (operation.ofTable()) {
            return TABLES;
        }
        return operation.readsOnly() ? READING : CHANGING;
    }
}
