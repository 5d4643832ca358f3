package org.lsf4j.eval.internal.pacing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;

/**
 * A contestant's code with the audio that it is fed. Each stream starts at another place in that.
 */
abstract class Subject implements Pacer.Server {
  /** A prime, so that the streams spread over the frames. */
  private static final int STREAM_STRIDE = 7919;

  final Plan plan;

  Subject(Plan plan) {
    this.plan = plan;
  }

  /** Loads the class, and makes the first stream. */
  static Subject of(Plan plan, AtomicLong steps) throws ReflectiveOperationException {
    if (plan.className().isEmpty()) {
      return of(plan, frame -> {});
    }
    Supplier<?> instances =
        instances(
            Class.forName(plan.className(), false, ClassLoader.getSystemClassLoader()),
            plan.arguments());
    Object first = instances.get();
    if (first instanceof LsfSolver solver) {
      return new OfFilters(plan, solver);
    } else if (first instanceof Consumer<?> && takesPcm(first.getClass())) {
      return new OfPcm(plan, instances, first, steps);
    }
    throw wrongType();
  }

  /** Returns two or more streams that share a consumer. */
  static Subject of(Plan plan, Consumer<short[]> consumer) {
    Subject subject = new OfPcm(plan, () -> consumer, consumer, new AtomicLong());
    subject.provide(2);
    return subject;
  }

  private static Unfit wrongType() {
    return new Unfit("it is neither a Consumer<short[]> nor an LsfSolver, nor a Supplier of one");
  }

  /** A lambda, or a generic class, does not show what it takes. */
  private static boolean takesPcm(Class<?> type) {
    List<Class<?>> taken =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    method.getName().equals("accept")
                        && method.getParameterCount() == 1
                        && !method.isBridge()
                        && !Modifier.isAbstract(method.getModifiers()))
            .<Class<?>>map(method -> method.getParameterTypes()[0])
            .toList();
    return taken.isEmpty()
        || taken.stream().anyMatch(parameter -> parameter.isAssignableFrom(short[].class));
  }

  private static Supplier<?> instances(Class<?> type, List<String> arguments) {
    if (Stream.of(Consumer.class, LsfSolver.class, Supplier.class)
        .noneMatch(kind -> kind.isAssignableFrom(type))) {
      throw wrongType();
    } else if (!Modifier.isPublic(type.getModifiers())
        || Modifier.isAbstract(type.getModifiers())) {
      throw new Unfit("it must be a public class that is not abstract");
    }
    Supplier<Object> instances =
        () -> {
          try {
            return arguments.isEmpty()
                ? type.getConstructor().newInstance()
                : type.getConstructor(List.class).newInstance(arguments);
          } catch (InvocationTargetException e) {
            throw new Unfit(
                "its constructor threw " + Unfit.describe(Objects.requireNonNull(e.getCause())),
                e.getCause());
          } catch (ReflectiveOperationException e) {
            throw new Unfit(
                "it has no public constructor of "
                    + (arguments.isEmpty() ? "no arguments" : "a List<String>"),
                e);
          }
        };
    return Consumer.class.isAssignableFrom(type) || LsfSolver.class.isAssignableFrom(type)
        ? instances
        : (Supplier<?>) instances.get();
  }

  static int frameOf(int stream, long tick, int frames) {
    return (int) ((tick + (long) stream * STREAM_STRIDE) % frames);
  }

  /** Makes more streams if there are fewer. */
  void provide(int streams) {}

  Optional<Outcome.Quality> quality() {
    return Optional.empty();
  }

  /** Every stream has its own instance. */
  private static final class OfPcm extends Subject {
    private final Supplier<?> instances;
    private final List<Object> streams = new ArrayList<>();
    private final AtomicLong steps;
    private final short[] frame;
    private final int frames;

    OfPcm(Plan plan, Supplier<?> instances, Object first, AtomicLong steps) {
      super(plan);
      this.instances = instances;
      this.steps = steps;
      streams.add(first);
      frame = new short[plan.hop()];
      frames = plan.pcm().length / plan.hop();
    }

    @Override
    void provide(int count) {
      while (streams.size() < count) {
        streams.add(instances.get());
        steps.incrementAndGet();
      }
    }

    @Override
    @SuppressWarnings("unchecked") // Checked as far as a class shows its types.
    public void serve(int stream, long tick) {
      System.arraycopy(
          plan.pcm(), frameOf(stream, tick, frames) * frame.length, frame, 0, frame.length);
      ((Consumer<short[]>) streams.get(stream)).accept(frame);
    }
  }

  /** A solver holds nothing of a stream, so one serves them all. */
  private static final class OfFilters extends Subject {
    private final LsfSolver solver;
    private final List<double[]> filters = new ArrayList<>();
    private final double[] a;
    private final double[] lsf;

    OfFilters(Plan plan, LsfSolver solver) {
      super(plan);
      this.solver = solver;
      AnalysisSettings usual = AnalysisSettings.forRate(plan.rate()).withOrder(solver.order());
      LpcAnalyzer analyzer =
          new LpcAnalyzer(
              usual.withFrames(usual.frameLength(), plan.hop()).withCentering(true),
              frame -> filters.add(frame.lpc().clone()));
      analyzer.push(plan.pcm(), 0, plan.pcm().length);
      analyzer.finish();
      a = new double[usual.order() + 1];
      lsf = new double[usual.order()];
    }

    @Override
    public void serve(int stream, long tick) {
      System.arraycopy(filters.get(frameOf(stream, tick, filters.size())), 0, a, 0, a.length);
      LsfStatus unused = solver.solve(a, lsf);
    }

    /** It comes after the timing, since it would warm the code that a solver shares with exact. */
    @Override
    Optional<Outcome.Quality> quality() {
      LsfSolver exact = LsfSolver.exact(lsf.length);
      LsfSpectrum spectrum = new LsfSpectrum(lsf.length, 256);
      double[] truth = new double[lsf.length];
      DoubleSummaryStatistics distortions = new DoubleSummaryStatistics();
      long failed = 0;
      long end = System.nanoTime() + plan.shortDuration();
      for (int i = 0; i < filters.size() && (i < 2 || System.nanoTime() - end < 0); i++) {
        if (exact.solve(filters.get(i), truth) != LsfStatus.OK) {
          continue;
        }
        if (solver.solve(filters.get(i).clone(), lsf) == LsfStatus.OK
            && Lsf.check(lsf) == LsfStatus.OK) {
          distortions.accept(spectrum.distortion(truth, lsf));
        } else {
          failed++;
        }
      }
      return Optional.of(
          new Outcome.Quality(distortions.getSum() / distortions.getCount(), failed));
    }
  }
}
