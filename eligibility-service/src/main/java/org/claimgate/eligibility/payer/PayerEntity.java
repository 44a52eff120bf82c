package org.claimgate.eligibility.payer;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.NamedQuery;
import jakarta.persistence.Table;

/** A payer's row, without its password. The details are JSON. */
@Entity
@Table(name = "payer")
@NamedQuery(name = "payer.page", query = "from PayerEntity where id > ?1 order by id")
public class PayerEntity extends PanacheEntityBase {

    @Id
    String id;

    String details;
}
