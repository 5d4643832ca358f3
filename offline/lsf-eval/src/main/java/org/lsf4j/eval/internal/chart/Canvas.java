package org.lsf4j.eval.internal.chart;

/** What a chart is drawn on. Places are in pixels from the top left, and colours are RGB. */
interface Canvas {
  /** The size of text. */
  int FONT = 13;

  /** About how wide a character is. */
  double CHARACTER = 6.9;

  /** Which part of a text stands at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Takes x and y of each point in turn. */
  void line(int colour, double width, boolean dashed, double... points);

  void dot(int colour, double x, double y);

  /** Upright text reads from the bottom up. */
  void text(String text, double x, double y, Anchor anchor, boolean upright);
}
