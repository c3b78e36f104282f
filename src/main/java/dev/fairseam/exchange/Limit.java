package dev.fairseam.exchange;

import java.util.Locale;

/** A bound on what an input may ask for, set well above what real files do. */
public enum Limit {
  /** Lists within lists, records built on records, assemblies within assemblies. */
  DEPTH("the nesting depth", 100),
  DEGREE("the degree", 64),
  /** Any count that a record declares, and any knot multiplicity. */
  COUNT("the declared count", 50_000_000),
  /** The parts of an assembly once every instance is expanded. */
  INSTANCES("the number of expanded instances", 1_000_000),
  /** The bytes that a compressed file unpacks to. */
  UNPACKED("the decompressed size in bytes", 2_000_000_000);

  private final String subject;
  private final long standard;

  Limit(String subject, long standard) {
    this.subject = subject;
    this.standard = standard;
  }

  String subject() {
    return subject;
  }

  long standard() {
    return standard;
  }

  /** The name by which users raise it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
