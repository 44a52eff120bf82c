package org.claimgate.engine.directory;

/** The parts of a directory. A rule that needs one that holds nothing is reported as not run. */
public enum Registry {
    MEMBERS,
    PROVIDERS,
    CLAIMS,
    PAYERS
}
