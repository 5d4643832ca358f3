package org.lsf4j.eval.internal.study;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** Lists whose items are made when they are asked for, so that a long one takes no memory. */
public final class Views {
  private Views() {}

  public static <A, B> List<B> map(List<A> list, Function<A, B> form) {
    return new AbstractList<>() {
      @Override
      public B get(int index) {
        return form.apply(list.get(index));
      }

      @Override
      public int size() {
        return list.size();
      }
    };
  }
}
