package org.lsf4j.core;

import org.lsf4j.core.internal.Verdict;

/** Translates between the API's statuses and the internal verdicts. */
final class Statuses {
  private Statuses() {}

  static LsfStatus of(Verdict verdict) {
    if (verdict == Verdict.OK) {
      return LsfStatus.OK;
    } else if (verdict == Verdict.UNSTABLE) {
      return LsfStatus.UNSTABLE;
    }
    return verdict == Verdict.NOT_FINITE ? LsfStatus.NOT_FINITE : LsfStatus.ROOTS_MISSED;
  }

  static Verdict verdict(LsfStatus status) {
    return Verdict.valueOf(status.name());
  }
}
