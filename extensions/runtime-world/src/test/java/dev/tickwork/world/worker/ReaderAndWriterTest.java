package dev.tickwork.world.worker;

import static dev.tickwork.world.worker.Stage.FIRST;
import static dev.tickwork.world.worker.Stage.eye;
import static dev.tickwork.world.worker.Stage.health;
import static dev.tickwork.world.worker.Stage.thing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.world.component.Authority;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.standard.EntityAclWriter;
import dev.tickwork.world.standard.PositionWriter;
import dev.tickwork.world.standard.WorkerRequirementSet;
import game.Amount;
import game.Health;
import game.HealthCommandReceiver;
import game.HealthCommandSender;
import game.HealthReader;
import game.HealthWriter;
import game.Wide;
import game.WideReader;
import game.WideWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReaderAndWriterTest {
    private final List<Object> trace = new ArrayList<>();
    private final Stage stage = new Stage(
            Stage.config().handoverTimeout(Duration.ofSeconds(1)),
            thing(-50).add(Wide.defaults(), "Server"),
            eye(),
            thing(-50),
            thing(50));
    private final Worker server = stage.join("Server");
    private final Worker client = stage.join("Client");
    private final HealthWriter writer = health(server);
    private final HealthReader reader = new HealthReader(client.dispatcher().link(FIRST));

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void frameLeavesAsOneUpdateHeardWholeThenByFieldThenByEvent() {
        reader.onHurtEvent(event -> trace.add("hurt " + event.value()));
        reader.onHealedEvent(event -> trace.add("healed " + event.value()));
        reader.onShieldChanged(shield -> trace.add("shield " + shield));
        reader.onTagsChanged(tags -> trace.add("tags"));
        reader.onCurrentChanged(current -> trace.add("current " + current));
        reader.onUpdate(update ->
                trace.add("update " + update.current() + " " + reader.data().shield()));
        writer.sendHurtEvent(new Amount(1));
        writer.setShield(Optional.of(2));
        writer.setCurrent(9);
        writer.sendHealedEvent(new Amount(1));
        writer.setCurrent(8);
        writer.sendHurtEvent(new Amount(1));
        stage.steps(2);

        assertThat(trace)
                .containsExactly(
                        "update Optional[8] Optional[2]",
                        "current 8",
                        "shield Optional[2]",
                        "hurt 1",
                        "healed 1",
                        "hurt 1");
    }

    @Test
    void threeEqualEventsArriveAsThreeAndFireNoUpdateCallback() {
        reader.onUpdate(trace::add);
        reader.onHurtEvent(trace::add);
        Amount one = new Amount(1);
        writer.send(new Health.Update().addHurtEvent(one).addHurtEvent(one).addHurtEvent(one));
        stage.steps(2);

        assertThat(trace).containsExactly(one, one, one);
    }

    @Test
    void floodOfEventsInOneFrameArrivesWholeAndInOrder() {
        reader.onHurtEvent(event -> trace.add(event.value()));
        IntStream.range(0, 20_000).forEach(value -> writer.sendHurtEvent(new Amount(value)));
        stage.steps(2);

        assertThat(trace).isEqualTo(IntStream.range(0, 20_000).boxed().toList());
    }

    @Test
    void writerSeesItsDataAtOnceAndItsCallbacksNextFrame() {
        writer.onCurrentChanged(current -> trace.add(server.loop().time().frameCount()));
        long frame = server.loop().time().frameCount();
        writer.setCurrent(4);
        assertThat(writer.data().current()).isEqualTo(4);
        stage.steps(3);

        assertThat(trace).containsExactly(frame + 2);
    }

    @Test
    void clearedFieldDiffersFromAnUntouchedOne() {
        writer.send(new Health.Update()
                .withTags(List.of("a"))
                .withShield(Optional.of(1))
                .withScores(Map.of("b", 2)));
        stage.steps(2);
        reader.onUpdate(update -> trace.addAll(List.of(update.tags(), update.shield(), update.scores())));
        writer.setTags(List.of());
        writer.setShield(Optional.empty());
        stage.steps(2);

        assertThat(trace).containsExactly(Optional.of(List.of()), Optional.of(Optional.empty()), Optional.empty());
        assertThat(reader.data()).isEqualTo(Health.defaults().withCurrent(10).withScores(Map.of("b", 2)));
    }

    @Test
    void fieldsBeyondAWordOfBitsChangeAlone() {
        WideReader wide = new WideReader(client.dispatcher().link(FIRST));
        wide.onField1Changed(trace::add);
        wide.onField17Changed(trace::add);
        wide.onField33Changed(trace::add);
        wide.onField65Changed(trace::add);
        new WideWriter(server.dispatcher().link(FIRST))
                .send(new Wide.Update().withField17(17).withField33(33).withField65(65));
        stage.steps(2);

        assertThat(trace).containsExactly(17, 33, 65);
        assertThat(wide.data())
                .isEqualTo(Wide.defaults().withField17(17).withField33(33).withField65(65));
    }

    @Test
    void writerIsWarnedCanStillWriteAndMayLetGoEarly() {
        Worker east = stage.join("Server");
        assertThatThrownBy(writer::acknowledgeAuthorityLoss).hasMessageContaining("is AUTHORITATIVE");
        writer.onAuthority(trace::add);
        stage.move(server, 50);
        writer.setCurrent(1);
        writer.acknowledgeAuthorityLoss();
        stage.steps(2);

        assertThat(trace).containsExactly(Authority.AUTHORITY_LOSS_IMMINENT, Authority.NOT_AUTHORITATIVE);
        assertThat(health(east).authority()).isEqualTo(Authority.AUTHORITATIVE);
        assertThat(health(east).data().current()).isEqualTo(1);
        assertThatThrownBy(() -> writer.setCurrent(2))
                .hasMessageContaining("Server-1 has no authority over game.Health");
    }

    @Test
    void authorityGainedAndLostInOneBatchIsReportedOldestFirst() {
        reader.onAuthority(trace::add);
        EntityAclWriter acl = new EntityAclWriter(server.dispatcher().link(FIRST));
        Map<Integer, WorkerRequirementSet> before = acl.data().componentWriteAcl();
        Map<Integer, WorkerRequirementSet> lent = new HashMap<>(before);
        lent.put(Health.ID, Access.anyOf("Client"));
        client.loop().setPaused(true);
        acl.setComponentWriteAcl(lent);
        stage.world.stepFor(1.2);
        acl.setComponentWriteAcl(before);
        stage.world.stepFor(1.2);
        client.loop().setPaused(false);
        stage.steps(1);

        assertThat(trace)
                .containsExactly(
                        Authority.AUTHORITATIVE, Authority.AUTHORITY_LOSS_IMMINENT, Authority.NOT_AUTHORITATIVE);
    }

    @Test
    void writeThatArrivesTooLateIsUndoneInTheWritersView() {
        stage.join("Server");
        stage.move(server, 50);
        stage.world.stepFor(0.9);
        stage.world.setLatency(server, 10);
        writer.onCurrentChanged(trace::add);
        writer.setCurrent(99);
        stage.steps(30);

        assertThat(trace).containsExactly(99, 10);
        assertThat(reader.data().current()).isEqualTo(10);
    }

    @Test
    void updateThatTheWorldWouldRefuseThrowsAndChangesNothing() {
        PositionWriter position = new PositionWriter(server.dispatcher().link(FIRST));

        assertThatThrownBy(() -> position.setCoords(Stage.at(Double.NaN))).hasMessageContaining("must be finite");
        assertThatThrownBy(() -> writer.setTags(List.of("x".repeat(1 << 20))))
                .hasMessageContaining("more than the limit");
        assertThat(position.data().coords()).isEqualTo(Stage.at(-50));
        assertThat(writer.data().tags()).isEmpty();
    }

    @Test
    void aWriteThatTheWorldDropsIsNotEchoedAfterTheNextWritersData() {
        new HealthReader(server.dispatcher().link(FIRST)).onCurrentChanged(trace::add);
        new HealthCommandReceiver(server.dispatcher().link(FIRST)).onHealRequest(request -> writer.setCurrent(50));
        Worker east = stage.join("Server");
        server.loop().setPaused(true);
        new HealthCommandSender(client.dispatcher().link()).sendHealCommand(FIRST, new Amount(5), response -> {});
        stage.steps(2);
        new PositionWriter(server.dispatcher().link(FIRST)).setCoords(Stage.at(50));
        server.dispatcher().flush();
        stage.world.stepFor(2);
        health(east).setCurrent(70);
        stage.steps(2);
        server.loop().setPaused(false);
        stage.steps(3);

        assertThat(trace).containsExactly(70);
    }

    @Test
    void callbackThatThrowsDoesNotStopTheOthers() {
        reader.onCurrentChanged(current -> {
            throw new IllegalStateException("first");
        });
        reader.onCurrentChanged(trace::add);
        reader.onCurrentChanged(current -> trace.add("closed")).close();
        writer.setCurrent(1);

        assertThatThrownBy(() -> stage.steps(2)).hasMessage("first");
        assertThat(trace).containsExactly(1);
    }
}
