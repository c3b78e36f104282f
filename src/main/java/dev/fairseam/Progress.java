package dev.fairseam;

/** Hears how far a job has come. It may be called from several threads at once. */
@FunctionalInterface
public interface Progress {
  /** So many of a stage's steps are done. The stage's name is for people, and may change. */
  void advanced(String stage, long done, long total);
}
