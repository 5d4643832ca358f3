package org.lsf4j.eval.internal.model;

import java.util.List;
import java.util.OptionalDouble;
import org.lsf4j.eval.internal.study.Notes;
import org.lsf4j.eval.internal.study.StudySettings;
import org.lsf4j.frontend.audio.AudioOptions;

/**
 * All that the reports of an evaluation are made from.
 *
 * @param groups by rising sample rate
 * @param notAudio the number of files passed over
 * @param audio knows what the caller calls its settings
 */
public record EvaluationResult(
    List<GroupResult> groups,
    long notAudio,
    Notes notes,
    OptionalDouble budget,
    AudioOptions audio,
    StudySettings settings) {}
