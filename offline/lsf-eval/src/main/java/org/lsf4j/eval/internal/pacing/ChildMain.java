package org.lsf4j.eval.internal.pacing;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The program of a contestant's JVM. It talks to its parent through files in a folder, since the
 * contestant and the JVM itself may print.
 */
public final class ChildMain {
  static final String PLAN = "plan";

  /** An {@link Outcome}, or the cause of a failure. */
  static final String RESULT = "result";

  /** It grows by a byte whenever the run is seen to have advanced. */
  static final String PULSE = "pulse";

  static final long PULSE_MILLIS = 200;

  private final Plan plan;
  private final AtomicLong steps;
  private final Pacer pacer;

  private ChildMain(Plan plan, AtomicLong steps) {
    this.plan = plan;
    this.steps = steps;
    pacer = new Pacer(System::nanoTime, plan.period(), steps);
  }

  /** Takes the folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    AtomicLong steps = new AtomicLong();
    InputStream parent = System.in;
    System.setIn(InputStream.nullInputStream());
    start(() -> endWith(parent, folder));
    start(() -> pulse(folder.resolve(PULSE), steps));
    Plan plan = (Plan) read(folder.resolve(PLAN));
    Serializable result;
    try {
      result = new ChildMain(plan, steps).measure();
    } catch (Throwable thrown) {
      result = Unfit.cause(thrown, plan.className());
    }
    write(folder.resolve(RESULT), result);
    System.out.flush();
    // The contestant's own threads must not keep the JVM, but a profiler's hook should run.
    System.exit(0);
  }

  static Object read(Path file) throws IOException {
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  static void write(Path file, Serializable value) throws IOException {
    Path draft = file.resolveSibling("draft");
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      out.writeObject(value);
    }
    Files.move(draft, file);
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  /** The pipe ends however the parent does, even if it is killed. */
  private static void endWith(InputStream parent, Path folder) {
    try {
      parent.transferTo(OutputStream.nullOutputStream());
      ChildProcess.delete(folder);
    } catch (IOException e) {
      // The parent is gone all the same.
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(1);
  }

  private static void pulse(Path file, AtomicLong steps) {
    try (OutputStream out = new FileOutputStream(file.toFile())) {
      for (long seen = -1; ; Thread.sleep(PULSE_MILLIS)) {
        if (steps.get() != seen) {
          seen = steps.get();
          out.write(0);
        }
      }
    } catch (IOException | InterruptedException e) {
      // The parent then ends this JVM as one that hangs.
    }
  }

  private Outcome measure() throws ReflectiveOperationException, InterruptedException {
    String jvm = Machine.jvm(Machine.enableSimd());
    rehearse();
    Subject subject = Subject.of(plan, steps);
    subject.provide(plan.streams());
    Tally cold = run(subject, plan.coldDuration());
    pacer.warm(subject, plan.streams(), plan.shortDuration());
    Tally warm = run(subject, plan.duration());
    int most = plan.findsStreams() ? StreamSearch.most(streams -> keepsUp(subject, streams)) : -1;
    return new Outcome(cold, warm, subject.quality().orElse(null), most, jvm);
  }

  /**
   * Has the pacing itself compiled, so that the cold run shows only the contestant. After three
   * kinds of server the JVM no longer bets on one, and so does not throw that code away at the
   * first frame.
   */
  private void rehearse() {
    Pacer hurried = new Pacer(System::nanoTime, 1000, steps);
    List<Pacer.Server> servers =
        List.of(
            Subject.of(plan, frame -> {}),
            Subject.of(plan, frame -> {}),
            Subject.of(plan, frame -> {}),
            (stream, tick) -> {},
            (stream, tick) -> {});
    Tally unused = new Tally(1, 1);
    for (int i = 0; i < 10_000; i++) {
      hurried.run(servers.get(i % servers.size()), 1 + i % 2, 4, unused);
    }
  }

  private Tally run(Subject subject, long nanos) throws InterruptedException {
    long ticks = plan.ticks(nanos);
    Tally tally = new Tally(ticks, plan.period());
    Machine.settle();
    long start = System.currentTimeMillis();
    long gc = Machine.gcMillis();
    double bytes = Machine.allocatedBytes();
    pacer.run(subject, plan.streams(), ticks, tally);
    tally.bytesPerFrame = (Machine.allocatedBytes() - bytes) / (tally.frames - tally.abandoned);
    tally.gcMillis = Machine.gcMillis() - gc;
    double step = ticks * (plan.period() / 1e6) / tally.intervals.length;
    for (int i = 0; i < tally.intervals.length; i++) {
      tally.intervals[i].setStartTimeStamp(start + Math.round(i * step));
      tally.intervals[i].setEndTimeStamp(start + Math.round((i + 1) * step));
    }
    return tally;
  }

  private boolean keepsUp(Subject subject, int streams) {
    subject.provide(streams);
    // A new stream's first frame may set it up, which is not the steady load.
    pacer.warm(subject, streams, 2 * plan.period());
    return pacer.keepsUp(subject, streams, plan.ticks(plan.shortDuration()));
  }
}
