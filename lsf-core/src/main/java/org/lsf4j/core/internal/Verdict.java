package org.lsf4j.core.internal;

/** {@code LsfStatus} for the internal packages, which do not depend on the API. */
public enum Verdict {
  OK,
  UNSTABLE,
  NOT_FINITE,
  ROOTS_MISSED
}
