package org.vigil.fhir;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Account.Change;
import org.vigil.patients.ResultInput;

/** A three-way merge of one kind of result: those stored, those that the EHR sent before, and those that it sends now. */
final class ResultMerge<R extends ResultInput<R>> {

    /** An addition has no {@code from}, and a retraction no {@code to}. */
    record Edit<R>(@Nullable R from, @Nullable R to) {}

    /** A result that is new or changed in the EHR, with what it was there and what that is in the record. */
    private record News<R>(
            Fact<R> sent,
            @Nullable Fact<R> before,
            @Nullable R stored) {}

    final List<R> merged;
    final List<Edit<R>> edits = new ArrayList<>();
    final List<Fact<R>> accepted = new ArrayList<>();

    /** The stored results that none from the EHR stands for. */
    final List<R> unclaimed;

    final Likeness<R> likeness;
    private final Account account;

    /** @param mustWait whether a new result is to be held back */
    ResultMerge(
            Likeness<R> likeness,
            List<R> stored,
            List<Fact<R>> before,
            List<Fact<R>> sent,
            Predicate<R> mustWait,
            Account account) {
        this.likeness = likeness;
        this.account = account;
        merged = new ArrayList<>(stored);
        unclaimed = new ArrayList<>(stored);
        List<Fact<R>> gone = new ArrayList<>(before);
        List<Fact<R>> changed = new ArrayList<>();
        for (Fact<R> fact : sent) {
            if (take(gone, old -> old.value().equals(fact.value())) == null) {
                changed.add(fact);
            } else {
                repeat(fact);
            }
        }
        List<News<R>> news = new ArrayList<>();
        for (Fact<R> fact : changed) {
            Fact<R> old = take(gone, fact::sharesSourceWith);
            news.add(new News<>(fact, old, old == null ? null : claim(old.value())));
        }
        List<News<R>> unmatched = new ArrayList<>();
        for (News<R> item : news) {
            if (!match(item, gone)) {
                unmatched.add(item);
            }
        }
        gone.forEach(this::retract);
        unmatched.forEach(item -> add(item, mustWait));
    }

    private void repeat(Fact<R> fact) {
        accepted.add(fact);
        if (claim(fact.value()) == null) {
            account.note(fact, Reason.CHANGED_IN_VIGIL);
        } else {
            account.use(fact, likeness.name(), Change.UNCHANGED);
        }
    }

    /** Corrects the result that this one was, or recognises it as one that came another way. */
    private boolean match(News<R> news, List<Fact<R>> gone) {
        R sent = news.sent().value();
        if (news.stored() != null && news.before() != null) {
            replace(news.stored(), likeness.combine(news.stored(), news.before().value(), sent), news.sent());
            return true;
        }
        R twin = claim(sent);
        if (twin != null) {
            Fact<R> replaced = take(gone, old -> likeness.agree(twin, old.value()));
            replace(twin, likeness.combine(twin, replaced == null ? null : replaced.value(), sent), news.sent());
        }
        return twin != null;
    }

    private void retract(Fact<R> old) {
        R stored = claim(old.value());
        if (stored != null) {
            merged.remove(stored);
            edits.add(new Edit<>(stored, null));
            account.use(old, likeness.name(), Change.RETRACTED);
        }
    }

    private void add(News<R> news, Predicate<R> mustWait) {
        Fact<R> fact = news.sent();
        R sent = fact.value();
        List<R> rivals = unclaimed.stream()
                .filter(stored -> likeness.coincide(stored, sent))
                .toList();
        if (rivals.size() == 1 && fact.amended() && news.before() == null) {
            // The amendment of a result that first came in a file.
            unclaimed.remove(rivals.get(0));
            replace(rivals.get(0), likeness.combine(rivals.get(0), null, sent), fact);
        } else if (!rivals.isEmpty()) {
            rivals.stream()
                    .map(rival -> likeness.conflict(rival, sent))
                    .distinct()
                    .forEach(why -> account.note(fact, why));
            if (news.before() != null) {
                accepted.add(news.before());
            }
        } else if (mustWait.test(sent)) {
            account.note(fact, Reason.HELD_BACK);
        } else {
            accepted.add(fact);
            merged.add(sent);
            edits.add(new Edit<>(null, sent));
            account.use(fact, likeness.name(), Change.ADDED);
        }
    }

    private void replace(R stored, R corrected, Fact<R> fact) {
        accepted.add(fact);
        boolean same = corrected.equals(stored);
        account.use(fact, likeness.name(), same ? Change.UNCHANGED : Change.CORRECTED);
        if (!same) {
            merged.remove(stored);
            boolean repeat = merged.contains(corrected);
            edits.add(new Edit<>(stored, repeat ? null : corrected));
            if (repeat) {
                unclaimed.remove(corrected);
            } else {
                merged.add(corrected);
            }
        }
    }

    /** Takes the stored result that best stands for one from the EHR. */
    private @Nullable R claim(R sent) {
        R best = unclaimed.stream()
                .filter(stored -> likeness.agree(stored, sent))
                .min(comparing((R stored) -> !stored.equals(sent))
                        .thenComparing(stored -> Likeness.daysApart(stored, sent)))
                .orElse(null);
        unclaimed.remove(best);
        return best;
    }

    private static <T> @Nullable T take(List<T> from, Predicate<T> wanted) {
        T found = from.stream().filter(wanted).findFirst().orElse(null);
        from.remove(found);
        return found;
    }
}
