package dev.viable.ide;

import dev.viable.explain.Explanations;
import dev.viable.explain.RuleConflicts;
import dev.viable.grammar.Follow;
import dev.viable.grammar.Grammar;
import dev.viable.grammar.Recursion;
import dev.viable.grammar.ShortestSentences;
import dev.viable.grammar.Usefulness;
import dev.viable.lr.MergeEffect;
import dev.viable.lr.MergeEffects;
import dev.viable.lr.ParseTable;
import dev.viable.lr.ParserOptions;
import dev.viable.util.Lazy;
import dev.viable.util.LimitExceededException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that follows from an abstract grammar. It holds no positions, so versions with one grammar share it. */
public final class Analysis {
    private final Grammar written;
    private final ParserOptions options;
    private final Usefulness usefulness;
    private final Grammar useful;
    private final @Nullable ParseTable table;
    private final @Nullable LimitExceededException limit;
    private final Lazy<List<Recursion>> recursions = new Lazy<>(() -> Recursion.in(grammar()));
    private final Lazy<Follow> follow = new Lazy<>(() -> new Follow(grammar()));
    private final Lazy<ShortestSentences> sentences = new Lazy<>(() -> new ShortestSentences(written()));
    private final Lazy<BitSet> reducedRules =
            new Lazy<>(() -> table().map(ParseTable::reducedRules).orElseGet(BitSet::new));
    private final Lazy<List<RuleConflicts>> ruleConflicts = new Lazy<>(
            () -> table().map(t -> RuleConflicts.of(t, t.conflicts())).orElse(List.of()));

    private final Lazy<List<MergeEffect>> mergeEffects =
            new Lazy<>(() -> table().map(MergeEffects::of).orElse(List.of()));

    private final Lazy<Explanations> explanations = new Lazy<>(() -> new Explanations(table().orElseThrow()));

    /** Analyses a grammar, keeping as much of an earlier analysis as still holds. */
    public static Analysis of(Grammar grammar, ParserOptions options, @Nullable Analysis earlier) {
        if (earlier != null && earlier.options.equals(options) && earlier.written.equals(grammar)) {
            return earlier;
        }
        return new Analysis(grammar, options, earlier == null ? null : earlier.table);
    }

    private Analysis(Grammar written, ParserOptions options, @Nullable ParseTable earlier) {
        this.written = written;
        this.options = options;
        usefulness = new Usefulness(written);
        int kept = usefulness.reduced().rules().size();
        boolean keepsMore = options.keepUnproductiveRules()
                && kept > 0
                && kept < written.rules().size();
        useful = keepsMore ? Usefulness.reachablePart(written) : usefulness.reduced();
        ParseTable built = null;
        LimitExceededException exceeded = null;
        try {
            if (!useful.rules().isEmpty()) {
                built = earlier == null ? ParseTable.build(useful, options) : earlier.rebuild(useful, options);
            }
        } catch (LimitExceededException e) {
            exceeded = e;
        } catch (OutOfMemoryError e) {
            // What was built is garbage by now, so it is safe to go on.
            exceeded = new LimitExceededException(
                    "MB of data, all that Java was given", Runtime.getRuntime().maxMemory() >> 20);
        }
        table = built;
        limit = exceeded;
    }

    /** The grammar with its useless rules. */
    public Grammar written() {
        return written;
    }

    /** The rules that the generator keeps, numbered as it numbers them. For most, they are the useful ones. */
    public Grammar grammar() {
        return useful;
    }

    public ParserOptions options() {
        return options;
    }

    public Usefulness usefulness() {
        return usefulness;
    }

    /** Empty when the grammar has no sentence or passed a limit. */
    public Optional<ParseTable> table() {
        return Optional.ofNullable(table);
    }

    public Optional<LimitExceededException> limit() {
        return Optional.ofNullable(limit);
    }

    public List<Recursion> recursions() {
        return recursions.get();
    }

    public Follow follow() {
        return follow.get();
    }

    /** Of the {@link #written} grammar, so that unreachable symbols have theirs too. */
    public ShortestSentences sentences() {
        return sentences.get();
    }

    /** A generalized parser tries the losers of a conflict too, so none of its rules is ruled out. */
    public boolean isEverReduced(int rule) {
        return options.generalized() || reducedRules.get().get(rule);
    }

    /** Slow: the first call may build an IELR(1) table. */
    public List<MergeEffect> mergeEffects() {
        return mergeEffects.get();
    }

    boolean knowsMergeEffects() {
        return mergeEffects.peek() != null;
    }

    Explanations explanations() {
        return explanations.get();
    }

    public List<RuleConflicts> ruleConflicts() {
        return ruleConflicts.get();
    }
}
