package org.claimgate.packs.hipaa.generate;

import java.time.LocalDate;
import java.util.List;
import org.claimgate.engine.codes.Luhn;

/** Invents people, providers and places by combining common names at random. */
final class People {
    private static final List<String> LAST_NAMES = list("""
            ABBOTT,ACHEBE,ALVAREZ,BANERJEE,BECKETT,BRENNAN,CASTILLO,CHO,DE LA CRUZ,DELGADO,DUBOIS,EKLUND,FARROW,\
            FITZGERALD,GALLO,HADDAD,HOLLOWAY,IBARRA,IVERSEN,JANKOWSKI,KAPLAN,KIMURA,LARKIN,LINDQVIST,MBEKI,MCALLISTER,\
            MORENO-DIAZ,NAKAMURA,NGUYEN,NOVAK,O'CONNELL,OKAFOR,PATEL,PETROV,QUINTERO,RAHMAN,ROSSI,SANDOVAL,SCHAEFER,\
            THIBODEAUX,TRAN,UNDERWOOD,VAN DYKE,WHITAKER,XIONG,YAZZIE,YOUNG,ZIMMER""");
    private static final List<String> WOMEN = list("""
            ADA,AMARA,BEATRIZ,CARMEN,DANA,ELENA,FATIMA,GRACE,HANNAH,INGRID,JOSEPHINE,KEIKO,LISA,MARY ANN,NADIA,\
            OLIVIA,PRIYA,ROSA,SIMONE,TESSA,VERA,WENDY,YASMIN,ZOE""");
    private static final List<String> MEN = list("""
            AARON,ANDRE,BORIS,CALEB,DIEGO,EMEKA,FELIX,GORDON,HIRO,ISAAC,JAMAL,KENNETH,LUIS,MARCUS,NIKHIL,OMAR,\
            PATRICK,QUENTIN,RAFAEL,SAMUEL,THEO,VICTOR,WEI,ZACHARY""");
    private static final List<String> PLACES = list("""
            ALDER CREEK,BIRCHFIELD,COPPER HILL,DOVETAIL,ELM HOLLOW,FOXGLOVE,GRANITE BEND,HERON POINT,JUNIPER RIDGE,\
            KESTREL,LANTERN BAY,MILLSTONE,NORTH LARCH,OTTER RUN,QUARRY LANE,SAGEBRUSH,TAMARACK,WILLOW FORD""");
    private static final List<String> STREET_KINDS = list("ST,AVE,RD,DR,WAY,CT,BLVD");
    private static final List<String> CITIES = list("""
            RICHMOND/VA/23220,COLUMBUS/OH/43215,MADISON/WI/53703,SACRAMENTO/CA/95814,ALBANY/NY/12207,\
            NASHVILLE/TN/37203,JACKSON/MS/39201,HARRISBURG/PA/17101,LANSING/MI/48933,SPRINGFIELD/IL/62701,\
            DOVER/DE/19901,WORCESTER/MA/01608,SAN ANTONIO/TX/78205,TUCSON/AZ/85701,SPOKANE/WA/99201""");

    /** Ages count from a fixed day, so that a seed's members are the same people whenever a file is made. */
    private static final LocalDate AGES_AS_OF = LocalDate.of(2020, 1, 1);

    private final Dice dice;
    private long memberNumber;

    People(Dice dice) {
        this.dice = dice;
        this.memberNumber = dice.between(100_000, 899_999) * 100_000L;
    }

    Address anywhere() {
        String[] city = dice.pick(CITIES).split("/", -1);
        return near(new Address("", city[0], city[1], city[2]));
    }

    Address near(Address other) {
        String street = dice.between(1, 9899) + " " + dice.pick(PLACES) + " " + dice.pick(STREET_KINDS);
        String zip = other.zip().substring(0, 5) + dice.between(1001, 8999);
        return new Address(street, other.city(), other.state(), zip);
    }

    Organization organization(String kind, Address address) {
        return new Organization(dice.pick(PLACES) + " " + kind, npi(), dice.between(41, 48) + dice.digits(7), address);
    }

    Clinician clinician() {
        return new Clinician(adult(), npi());
    }

    Person adult() {
        return person(dice.pick(LAST_NAMES), 22, 57);
    }

    Household household(Address area, boolean dependents) {
        Person subscriber = adult();
        String relationship = dice.percent(68) || !dependents
                ? Household.SELF
                : dice.percent(45) ? Household.SPOUSE : Household.CHILD;
        Person patient = switch (relationship) {
            case Household.SPOUSE -> dependent(subscriber, 22, 57);
            case Household.CHILD -> dependent(subscriber, 2, 7);
            default -> subscriber;
        };
        memberNumber += dice.between(1, 9);
        return new Household(subscriber, "M" + memberNumber, "G" + dice.digits(5), near(area), patient, relationship);
    }

    private Person dependent(Person subscriber, int youngest, int oldest) {
        Person person = person(subscriber.last(), youngest, oldest);
        return person.first().equals(subscriber.first()) ? dependent(subscriber, youngest, oldest) : person;
    }

    private Person person(String last, int youngest, int oldest) {
        boolean woman = dice.percent(51);
        String middle = dice.percent(40) ? dice.pick(MEN).substring(0, 1) : "";
        LocalDate born = AGES_AS_OF.minusDays(dice.between(youngest * 365, oldest * 365));
        return new Person(last, dice.pick(woman ? WOMEN : MEN), middle, born, woman ? "F" : "M");
    }

    /** Nine digits and their Luhn check digit, which also counts the prefix 80840. */
    private String npi() {
        String digits = "1" + dice.digits(8);
        return digits + Luhn.checkDigit("80840" + digits);
    }

    private static List<String> list(String commaSeparated) {
        return List.of(commaSeparated.split(",", -1));
    }
}
