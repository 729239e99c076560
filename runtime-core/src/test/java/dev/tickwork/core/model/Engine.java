package dev.tickwork.core.model;

import java.util.List;

/** What a random program can do. Objects, behaviours and coroutines are numbered as they are made; time is in ticks. */
interface Engine {
    int TICKS_PER_FIXED_STEP = 2;
    int NO_PARENT = -1;

    /** What a coroutine yields, beside a number of ticks above 0. */
    int NEXT_FRAME = 0;

    int FIXED_UPDATE = -1;
    int END_OF_FRAME = -2;
    int FINISH = -3;

    /** The execution order of each behaviour class. */
    List<Integer> ORDERS = List.of(0, 0, -1, 1);

    /** This class overrides only {@code update} of the three passes. */
    int UPDATE_ONLY = 1;

    void step(int ticks);

    void create(int parent);

    void add(int object, int kind);

    void setEnabled(int behaviour, boolean enabled);

    void setActive(int object, boolean active);

    void setParent(int object, int parent);

    void destroyObject(int object, boolean immediately);

    void destroyBehaviour(int behaviour);

    void invoke(int behaviour, int ticks);

    void startCoroutine(int behaviour);

    void stopCoroutine(int coroutine);

    void stopAllCoroutines(int behaviour);

    int objects();

    int behaviours();

    int coroutines();
}
