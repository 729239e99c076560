package dev.tickwork.core.model;

import dev.tickwork.core.UpdateOrder;
import dev.tickwork.core.model.NaiveWorld.Job;
import dev.tickwork.core.model.NaiveWorld.Node;
import dev.tickwork.core.model.NaiveWorld.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rules of the frame with no thought of speed: every pass filters and sorts all that there is. */
final class NaiveEngine implements Engine {
    private final RandomProgram program;
    private final UpdateOrder order;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Script> scripts = new ArrayList<>();
    private final List<Job> coroutines = new ArrayList<>();
    private final List<Job> invokes = new ArrayList<>();
    private final List<Integer> kindsAsFirstEnabled = new ArrayList<>();
    private List<Object> doomed = new ArrayList<>();
    private long tickets;
    private int frame;
    private int time;
    private int visibleTime;
    private int nextFixedTime;

    NaiveEngine(RandomProgram program, UpdateOrder order) {
        this.program = program;
        this.order = order;
    }

    @Override
    public void step(int ticks) {
        time += frame++ == 0 ? 0 : ticks;
        visibleTime = time;
        pass("start");
        for (; nextFixedTime <= time; nextFixedTime += TICKS_PER_FIXED_STEP) {
            visibleTime = nextFixedTime;
            pass("fixedUpdate");
            settle(job -> job.wait == FIXED_UPDATE);
        }
        visibleTime = time;
        pass("update");
        settle(job -> job.wait >= NEXT_FRAME && job.frame < frame && job.due <= time);
        pass("lateUpdate");
        settle(job -> false);
        due(coroutines, job -> job.wait == END_OF_FRAME).forEach(this::resume);
    }

    private void pass(String callback) {
        boolean starts = callback.equals("start");
        boolean byClass = order == UpdateOrder.BY_CLASS && !starts;
        Map<Script, Long> members = new LinkedHashMap<>();
        scripts.stream()
                .filter(script ->
                        script.ticket != 0 && (starts || script.kind != UPDATE_ONLY || callback.equals("update")))
                .sorted(Comparator.<Script>comparingInt(script -> ORDERS.get(script.kind))
                        .thenComparingInt(script -> byClass ? kindsAsFirstEnabled.indexOf(script.kind) : 0)
                        .thenComparingLong(script -> script.ticket))
                .forEach(script -> members.put(script, script.ticket));
        members.forEach((script, ticket) -> {
            if (script.ticket == ticket && !script.startBegun) {
                script.startBegun = true;
                program.hear(script.id, "start");
                script.startEnded = true;
                ready(script);
            }
            if (script.ticket == ticket && !starts) {
                program.hear(script.id, callback);
            }
        });
    }

    private void settle(Predicate<Job> resumesHere) {
        List<Job> dueInvokes = due(invokes, job -> job.due <= visibleTime);
        List<Job> dueCoroutines = due(coroutines, resumesHere);
        List<Object> batch = doomed;
        doomed = new ArrayList<>();
        pass("start");
        for (Job invoke : dueInvokes) {
            invoke.ended = true;
            if (!invoke.owner.doomed) {
                program.hear(invoke.owner.id, "invoke");
            }
        }
        dueCoroutines.forEach(this::resume);
        tearDown(batch);
    }

    private static List<Job> due(List<Job> jobs, Predicate<Job> isDue) {
        return jobs.stream()
                .filter(job -> !job.ended && isDue.test(job))
                .sorted(Comparator.<Job>comparingInt(job -> job.due).thenComparingLong(job -> job.ticket))
                .toList();
    }

    private void resume(Job job) {
        if (!job.ended) {
            job.wait = program.resume(job.id);
            job.ended |= job.wait == FINISH;
            job.frame = frame;
            job.due = time + Math.max(0, job.wait);
            job.ticket = ++tickets;
        }
    }

    private void tell(List<Script> affected) {
        for (Script script : affected) {
            if (!script.isPresent()) {
                stopAll(script);
            }
            takePlace(script);
            if (!script.awoken && script.isPresent()) {
                script.awoken = true;
                script.inAwake = true;
                program.hear(script.id, "awake");
                script.inAwake = false;
            }
            if (!script.inAwake && script.toldEnabled != (script.ticket != 0)) {
                script.toldEnabled = !script.toldEnabled;
                script.toldReady = false;
                program.hear(script.id, script.toldEnabled ? "onEnable" : "onDisable");
            }
        }
        affected.forEach(this::ready);
    }

    private void takePlace(Script script) {
        if (!script.enabled || !script.isPresent()) {
            script.ticket = 0;
        } else if (script.ticket == 0) {
            script.ticket = ++tickets;
            kindsAsFirstEnabled.add(script.kind);
        }
    }

    private void ready(Script script) {
        if (script.startEnded && script.toldEnabled && !script.toldReady && script.isPresent()) {
            script.toldReady = true;
            program.hear(script.id, "onReady");
        }
    }

    private void change(Node node, Runnable change) {
        boolean wasActive = node.isActive();
        change.run();
        if (node.isActive() != wasActive) {
            tell(scriptsOf(node.subtree(!wasActive, false)));
        }
    }

    private static List<Script> scriptsOf(List<?> targets) {
        return targets.stream()
                .flatMap(target ->
                        target instanceof Script script ? Stream.of(script) : ((Node) target).scripts.stream())
                .toList();
    }

    private void tearDown(List<?> batch) {
        List<Script> all = scriptsOf(batch);
        for (Script script : all) {
            boolean hears = script.awoken && !script.toldDestroyed;
            script.toldDestroyed = true;
            if (hears) {
                program.hear(script.id, "onDestroy");
            }
        }
        for (Object target : batch) {
            List<?> parts = target instanceof Node node ? node.subtree(false, true) : List.of(target);
            for (Script script : scriptsOf(parts)) {
                script.dead = true;
                script.node.scripts.remove(script);
            }
            for (Object part : parts) {
                if (part instanceof Node node) {
                    node.dead = true;
                    node.moveTo(null);
                }
            }
        }
    }

    private void stopAll(Script script) {
        coroutines.forEach(job -> job.ended |= job.owner == script);
    }

    private static void refuseIf(boolean wrong) {
        if (wrong) {
            throw new IllegalStateException();
        }
    }

    @Override
    public void create(int parent) {
        refuseIf(parent != NO_PARENT && nodes.get(parent).doomed);
        Node node = new Node();
        node.moveTo(parent == NO_PARENT ? null : nodes.get(parent));
        nodes.add(node);
    }

    @Override
    public void add(int object, int kind) {
        refuseIf(nodes.get(object).doomed);
        Script script = new Script();
        script.id = scripts.size();
        script.kind = kind;
        script.node = nodes.get(object);
        script.node.scripts.add(script);
        scripts.add(script);
        tell(List.of(script));
    }

    @Override
    public void setEnabled(int behaviour, boolean enabled) {
        Script script = scripts.get(behaviour);
        refuseIf(script.dead);
        if (script.enabled != enabled) {
            script.enabled = enabled;
            tell(script.awoken ? List.of(script) : List.of());
        }
    }

    @Override
    public void setActive(int object, boolean active) {
        Node node = nodes.get(object);
        refuseIf(node.dead);
        change(node, () -> node.activeSelf = active);
    }

    @Override
    public void setParent(int object, int parent) {
        Node node = nodes.get(object);
        Node target = parent == NO_PARENT ? null : nodes.get(parent);
        refuseIf(node.dead);
        if (target != node.parent) {
            refuseIf(
                    target != null && (target.doomed || node.subtree(true, true).contains(target)));
            change(node, () -> node.moveTo(target));
        }
    }

    @Override
    public void destroyObject(int object, boolean immediately) {
        Node node = nodes.get(object);
        if (node.dead || (node.doomed && !immediately)) {
            return;
        }
        List<Node> batch = node.subtree(true, true);
        batch.forEach(each -> each.doomed = true);
        scriptsOf(batch).forEach(script -> script.doomed = true);
        doomed.addAll(immediately ? List.of() : batch);
        tell(scriptsOf(node.subtree(false, true)));
        tearDown(immediately ? batch : List.of());
    }

    @Override
    public void destroyBehaviour(int behaviour) {
        Script script = scripts.get(behaviour);
        if (!script.doomed) {
            script.doomed = true;
            doomed.add(script);
            tell(List.of(script));
        }
    }

    @Override
    public void invoke(int behaviour, int ticks) {
        refuseIf(scripts.get(behaviour).dead);
        Job job = new Job();
        job.owner = scripts.get(behaviour);
        job.due = visibleTime + ticks;
        job.ticket = ++tickets;
        invokes.add(job);
    }

    @Override
    public void startCoroutine(int behaviour) {
        Script script = scripts.get(behaviour);
        if (script.enabled && script.isPresent()) {
            Job job = new Job();
            job.id = coroutines.size();
            job.owner = script;
            coroutines.add(job);
            resume(job);
            job.hasHandle = true;
        }
    }

    @Override
    public void stopCoroutine(int coroutine) {
        Job job = coroutines.get(coroutine);
        job.ended |= job.hasHandle;
    }

    @Override
    public void stopAllCoroutines(int behaviour) {
        refuseIf(scripts.get(behaviour).dead);
        stopAll(scripts.get(behaviour));
    }

    @Override
    public int objects() {
        return nodes.size();
    }

    @Override
    public int behaviours() {
        return scripts.size();
    }

    @Override
    public int coroutines() {
        return coroutines.size();
    }
}
