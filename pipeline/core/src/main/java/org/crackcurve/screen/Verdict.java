package org.crackcurve.screen;

import java.io.Serializable;
import java.util.Set;
import org.crackcurve.model.Fault;
import org.crackcurve.model.Flag;
import org.jspecify.annotations.Nullable;

/** What the comparison with its peers changes in a record. */
public record Verdict(String id, String label, @Nullable Fault fault, Set<Flag> flags)
    implements Serializable {}
