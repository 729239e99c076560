package dev.tickwork.core.collision;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Two bodies that are near enough to be tested when either moves. It is a link in the list of each, and is reused. */
final class Pair {
    /** Set while they overlap. */
    @Nullable
    Contact contact;

    long testedAt;

    private @Nullable Body first;
    private @Nullable Body second;
    private @Nullable Pair nextOfFirst;
    private @Nullable Pair nextOfSecond;
    private @Nullable Pair previousOfFirst;
    private @Nullable Pair previousOfSecond;

    /** The one that was enabled earlier. */
    Body first() {
        return requireNonNull(first);
    }

    Body second() {
        return requireNonNull(second);
    }

    Body other(Body body) {
        return body == first ? second() : first();
    }

    @Nullable
    Pair next(Body body) {
        return body == first ? nextOfFirst : nextOfSecond;
    }

    void link(Body a, Body b) {
        first = a.serial < b.serial ? a : b;
        second = a.serial < b.serial ? b : a;
        linkTo(a);
        linkTo(b);
    }

    void unlink() {
        unlinkFrom(first());
        unlinkFrom(second());
        first = null;
        second = null;
    }

    private void linkTo(Body body) {
        setNext(body, body.firstPair);
        if (body.firstPair != null) {
            body.firstPair.setPrevious(body, this);
        }
        body.firstPair = this;
    }

    private void unlinkFrom(Body body) {
        Pair previous = body == first ? previousOfFirst : previousOfSecond;
        Pair next = next(body);
        if (previous == null) {
            body.firstPair = next;
        } else {
            previous.setNext(body, next);
        }
        if (next != null) {
            next.setPrevious(body, previous);
        }
        setNext(body, null);
        setPrevious(body, null);
    }

    private void setNext(Body body, @Nullable Pair pair) {
        if (body == first) {
            nextOfFirst = pair;
        } else {
            nextOfSecond = pair;
        }
    }

    private void setPrevious(Body body, @Nullable Pair pair) {
        if (body == first) {
            previousOfFirst = pair;
        } else {
            previousOfSecond = pair;
        }
    }
}
