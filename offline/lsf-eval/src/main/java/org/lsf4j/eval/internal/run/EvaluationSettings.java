package org.lsf4j.eval.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.lsf4j.eval.internal.model.Method;
import org.lsf4j.eval.internal.model.RunSettings;

/** What the public {@code Evaluator} has been told. */
public final class EvaluationSettings extends RunSettings {
  public final List<Method> candidates = new ArrayList<>();
  public OptionalDouble budget = OptionalDouble.empty();
}
