package dev.tickwork.weaver;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDeathEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.tickwork.coroutines.CoroutineScheduler;
import dev.tickwork.testing.Jdk;
import dev.tickwork.weaver.Sources.Compiled;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stack traces, debuggers and coverage see the source as it was written. */
class DebuggingTest {
    private static final int TIMEOUT_MILLISECONDS = 60_000;
    private static final String PATROL = """
            String title = "guard";
            Routine patrol(String route, int laps) {
                double walked = 0.5;
                for (int lap = 0; lap < laps; lap++) {
                    yieldReturn(null);
                    walked += route.length();
                }
                if (walked < 0) {
                    yieldReturn("never");
                }
                return done();
            }
            public static void main(String[] arguments) { new Script().patrol("wall", 2).forEachRemaining(each -> {}); }
            """;

    @TempDir
    Path folder;

    @Test
    void stackTraceGivesTheUsersLineAndTheRoutinesThatWereWaiting() throws Exception {
        Scripts scripts = Scripts.weave(folder, """
                static Routine level(CoroutineScheduler scheduler) { yieldReturn(scheduler.start(wave())); return done(); }
                static Routine wave() {
                    yieldReturn(null);
                    yieldReturn(spawn());
                    return done();
                }
                static Routine spawn() {
                    yieldReturn(null);
                    throw new IllegalStateException("no room");
                }
                """);
        CoroutineScheduler scheduler = new CoroutineScheduler();
        scheduler.start(scripts.call("level", scheduler));
        scheduler.step(0.02);
        Throwable thrown = catchThrowable(() -> scheduler.step(0.02));

        assertThat(thrown.getStackTrace()[0]).hasToString("Script.lambda$spawn$routine(Script.java:9)");
        assertThat(thrown.getSuppressed()).hasSize(1);
        assertThat(Stream.of(thrown.getSuppressed()[0].getStackTrace()).map(Object::toString))
                .containsExactly("Script.wave(Script.java:4)", "Script.level(Script.java:1)");
    }

    @Test
    void failureOfAStageGivesTheLineOfItsAwait() throws Exception {
        Scripts scripts = Scripts.weave(folder, """
                static Routine fetch(CompletionStage<?> stage) {
                    await(stage);
                    return done();
                }""");
        CoroutineScheduler scheduler = new CoroutineScheduler();
        scheduler.start(scripts.call("fetch", CompletableFuture.failedFuture(new IllegalStateException("down"))));

        assertThatThrownBy(() -> scheduler.step(0.02))
                .hasMessage("down")
                .hasStackTraceContaining("at Script.fetch(Script.java:2)");
    }

    @Test
    void debuggerStopsOnABodyLineAndSeesTheLocalsByName() throws Exception {
        Compiled compiled = new Sources(folder).type("Script", PATROL).woven("-g");
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(each -> each.transport().name().equals("dt_socket"))
                .findAny()
                .orElseThrow();
        Map<String, Connector.Argument> settings = connector.defaultArguments();
        settings.get("localAddress").setValue("127.0.0.1");
        settings.get("timeout").setValue(String.valueOf(TIMEOUT_MILLISECONDS));
        String address = connector.startListening(settings);
        Process process = new ProcessBuilder(
                        Jdk.current().tool("java"),
                        "-agentlib:jdwp=transport=dt_socket,address=127.0.0.1"
                                + address.substring(address.lastIndexOf(':')),
                        "-cp",
                        compiled.output() + File.pathSeparator + Sources.CLASS_PATH,
                        "Script")
                .start();
        try {
            assertThat(stopsAt(connector.accept(settings), 6))
                    .containsExactly(
                            "this.title=\"guard\" {lap=0, laps=2, route=\"wall\", walked=0.5}",
                            "this.title=\"guard\" {lap=1, laps=2, route=\"wall\", walked=4.5}");
        } finally {
            process.destroyForcibly();
            connector.stopListening(settings);
        }
    }

    @Test
    void jacocoReportsTheLinesOfTheBody() throws Exception {
        byte[] woven =
                new Sources(folder).type("Script", PATROL).woven("-g").classes().get("Script");
        LoggerRuntime runtime = new LoggerRuntime();
        RuntimeData data = new RuntimeData();
        ExecutionDataStore executions = new ExecutionDataStore();
        runtime.startup(data);
        try {
            Classes.loader(Map.of("Script", new Instrumenter(runtime).instrument(woven, "Script")))
                    .loadClass("Script")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]);
            data.collect(executions, new SessionInfoStore(), false);
        } finally {
            runtime.shutdown();
        }
        CoverageBuilder report = new CoverageBuilder();
        new Analyzer(executions, report).analyzeClass(woven, "Script");
        IClassCoverage coverage = report.getClasses().iterator().next();

        assertThat(List.of(3, 4, 5, 6, 11))
                .allMatch(line -> coverage.getLine(line).getStatus() == ICounter.FULLY_COVERED);
        assertThat(coverage.getLine(8).getStatus()).isEqualTo(ICounter.PARTLY_COVERED);
        assertThat(coverage.getLine(9).getStatus()).isEqualTo(ICounter.NOT_COVERED);
    }

    /** Runs the program with a breakpoint, and describes what a debugger shows at each stop. */
    private static List<String> stopsAt(VirtualMachine machine, int line) throws Exception {
        ClassPrepareRequest prepared = machine.eventRequestManager().createClassPrepareRequest();
        prepared.addClassFilter("Script");
        prepared.enable();
        List<String> stops = new ArrayList<>();
        while (true) {
            EventSet events = requireNonNull(machine.eventQueue().remove(TIMEOUT_MILLISECONDS), "the program hangs");
            for (Event event : events) {
                if (event instanceof ClassPrepareEvent loaded) {
                    loaded.referenceType()
                            .locationsOfLine(line)
                            .forEach(at -> machine.eventRequestManager()
                                    .createBreakpointRequest(at)
                                    .enable());
                } else if (event instanceof BreakpointEvent hit) {
                    stops.add(describe(hit.thread().frame(0)));
                } else if (event instanceof VMDeathEvent) {
                    return stops;
                }
            }
            events.resume();
        }
    }

    private static String describe(StackFrame frame) throws Exception {
        Map<String, Object> locals = new TreeMap<>();
        for (LocalVariable variable : frame.visibleVariables()) {
            locals.put(variable.name(), frame.getValue(variable));
        }
        return "this.title="
                + frame.thisObject().getValue(frame.location().declaringType().fieldByName("title")) + " " + locals;
    }
}
