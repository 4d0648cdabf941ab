package org.crackcurve.assessment.load;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One pass of a load history, which repeats until the life ends. */
public final class Spectrum implements Serializable {
  private static final long serialVersionUID = 1;

  private final Block[] blocks;
  private final Block[] levels;
  private final int highest;
  private final Block envelope;

  /** Takes at least one block. */
  public Spectrum(List<Block> inOrder) {
    blocks = inOrder.toArray(Block[]::new);
    Map<Block, Double> counts = new LinkedHashMap<>();
    inOrder.forEach(
        block -> counts.merge(new Block(block.max(), block.min(), 0), block.cycles(), Double::sum));
    levels =
        counts.entrySet().stream()
            .map(level -> new Block(level.getKey().max(), level.getKey().min(), level.getValue()))
            .toArray(Block[]::new);
    highest =
        IntStream.range(0, blocks.length)
            .reduce((best, i) -> blocks[i].max() > blocks[best].max() ? i : best)
            .orElseThrow();
    envelope =
        new Block(
            blocks[highest].max(),
            inOrder.stream().mapToDouble(Block::min).min().orElseThrow(),
            inOrder.stream().mapToDouble(Block::cycles).sum());
  }

  /** Returns cycles between two multiples of the full load. */
  public static Spectrum constant(double max, double min) {
    return new Spectrum(List.of(new Block(max, min, 1)));
  }

  public List<Block> blocks() {
    return Arrays.asList(blocks);
  }

  /** Returns the blocks with like ones joined, for a sum in which order does not count. */
  public List<Block> levels() {
    return Arrays.asList(levels);
  }

  /** Returns the index of the first block with the highest peak. */
  public int highest() {
    return highest;
  }

  /** Returns the highest and the lowest load, with all the cycles of a pass. */
  public Block envelope() {
    return envelope;
  }

  public boolean isConstant() {
    return levels.length == 1;
  }
}
