package dev.tickwork.inspector;

import static dev.tickwork.inspector.Client.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorldViewTest extends WorldFixture {
    private void startWithThree() {
        start(List.of(at("Wolf", -50).toEntity(), at("Wolf", 50).toEntity(), withChest(at("Box", 60), fields -> {})));
    }

    /** Each mark's name and colour, by name. */
    private List<String> marks(String more) {
        return Client.objects(client.map(1, more), "marks").stream()
                .map(mark -> Client.string(mark, "name") + ": " + mark.get("colour"))
                .sorted()
                .toList();
    }

    @Test
    void entitiesAndRegionsHaveTheColourOfTheirWorkerAsAuthorityMoves() {
        startWithThree();
        assertThat(marks("")).containsExactly("Box 3: 0", "Wolf 1: 0", "Wolf 2: 0");
        assertThat(each(client.map(1, ""), "regions", "name")).containsExactly("no worker", "no worker");

        Connection west = join("Server");
        join("Server");
        assertThat(marks("")).containsExactly("Box 3: 2", "Wolf 1: 1", "Wolf 2: 2");
        JsonObject map = client.map(1, "");
        assertThat(each(map, "regions", "name")).containsExactly("Server-1", "Server-2");
        assertThat(each(map, "regions", "colour")).containsExactly("1", "2");
        assertThat(map.get("extent")).hasToString("{\"minX\":-100.0,\"minZ\":-50.0,\"maxX\":100.0,\"maxZ\":50.0}");

        move(west, 1, 70);
        assertThat(marks("")).contains("Wolf 1: 2");
        world.disconnect("Server-1", "crashed");
        assertThat(each(client.map(1, ""), "regions", "colour")).containsExactly("2", "2");
    }

    @Test
    void entityIsFaintIfItLacksTheChosenComponentOrTheSelectedWorkerDoesNotSeeIt() {
        startWithThree();
        join("Server");
        join("Server");
        assertThat(marks("&component=" + CHEST)).containsExactly("Box 3: 0", "Wolf 1: 255", "Wolf 2: 255");
        assertThat(marks("&selected=worker:Server-1")).containsExactly("Box 3: 255", "Wolf 1: 1", "Wolf 2: 255");
        assertThat(marks("&selected=worker:Gone")).isEqualTo(marks(""));
    }

    @Test
    void workersAreListedByTypeWithWhatTheyWriteAndSee() {
        startWithThree();
        join("Client");
        assertThat(client.ask("status").get("unwritten").getAsInt()).isEqualTo(3);
        join("Server");
        join("Server");
        JsonObject status = client.ask("status");
        assertThat(status.get("unwritten").getAsInt()).isZero();
        assertThat(each(status, "workers", "name")).containsExactly("Server-1", "Server-2", "Client-1");
        assertThat(each(status, "workers", "writes")).containsExactly("1", "2", "0");
        assertThat(each(status, "workers", "sees")).containsExactly("1", "2", "0");
        assertThat(each(status, "workers", "colour")).containsExactly("2", "3", "1");
    }

    @Test
    void workerShowsWhoItIsUntilItGoes() {
        startWithThree();
        world.connect("Client", "ann", Set.of("red"));
        world.tick(1);
        assertThat(client.details("worker:ann", "")).isEqualTo("""
                Identity
                  type: Client
                  layer: Client
                  attributes: Client, red, workerId:ann
                  permissions: none
                Load
                  region: none
                  entities in view: 0
                  commands out: 0
                """);
        world.disconnect("ann", "left");
        assertThat(List.of("worker:ann", "99", "x"))
                .allMatch(id -> client.ask("details?id=" + id).get("gone").getAsBoolean());
    }

    @Test
    void searchFindsByTypeIdComponentAndWriter() {
        startWithThree();
        join("Server");
        join("Server");
        assertThat(each(client.search(""), "rows", "name")).containsExactly("Wolf 1", "Wolf 2", "Box 3");
        assertThat(each(client.search("2"), "rows", "name")).containsExactly("Wolf 2");
        assertThat(each(client.search("t:chest"), "rows", "name")).containsExactly("Box 3");
        assertThat(each(client.search("WOL w:server-2"), "rows", "name")).containsExactly("Wolf 2");
    }

    @Test
    void entityShowsEveryKindOfFieldItsWritersAndItsAclInWords() {
        Bytes spot = encode(fields -> fields.put(1, Codecs.FLOAT, 1.5f));
        Bytes lock = encode(fields -> fields.putOption(2, Codecs.BOOL, Optional.of(true)));
        Entity mimic = new Entity(Map.of(Metadata.ID, Metadata.CODEC.encode(new Metadata("Maw"))));
        start(List.of(withChest(
                at("Box", 7).readableBy(Access.allOf("Client", "red")).writableBy(Metadata.TYPE, Access.anyOf()),
                fields -> {
                    fields.put(1, Codecs.STRING, "Mine");
                    fields.put(2, Codecs.UINT32, 2);
                    fields.put(3, Codecs.UINT64, -1L);
                    fields.put(4, Codecs.ENTITY_ID, new EntityId(9));
                    fields.put(5, Codecs.BYTES, spot);
                    fields.putList(6, Codecs.BYTES, List.of(lock));
                    fields.putMap(7, Codecs.STRING, Codecs.DOUBLE, Map.of("lid", Double.NaN));
                    fields.put(8, Codecs.BYTES, Bytes.ofUtf8("AB"));
                    fields.put(10, Codecs.ENTITY, mimic);
                    fields.put(20, Codecs.BOOL, true);
                })));
        join("Server");
        assertThat(client.details("1", "1000.5,1000.5.0,1000.6,1000.9,1000.9.0,50.0"))
                .isEqualTo("""
                Position Server-1
                  coords: 7 0 0
                Chest no writer
                  label: Mine
                  metal: GOLD
                  coins: 18446744073709551615
                  guard: entity 9
                  hinge: 1.5 0
                  locks: list[1]
                    0: Lock
                      jammed: true
                  weights: map[1]
                    lid: NaN
                  seal: bytes[2] 4142
                  curse: empty
                  mimic: Entity[1]
                    Metadata: component
                      entity_type: Maw
                  #20: bytes[3] a00101
                EntityAcl Server-1
                  in view of: 1 worker
                    : Server-1
                  read: (Client and red) or Server
                  write EntityAcl: Server
                  write Metadata: nobody
                  write Position: Server
                Metadata no writer
                  entity_type: Box
                """);
    }

    @Test
    void hundredThousandEntitiesGiveSmallAnswers() {
        Entity ant = at("Ant", 0).toEntity();
        start(IntStream.range(0, 100_000).mapToObj(index -> ant).toList());
        JsonObject map = client.map(1, "&selected=77777&component=" + Position.ID);
        assertThat(map.get("inView").getAsInt()).isEqualTo(100_000);
        assertThat(each(map, "marks", "name")).containsExactly("Ant 77777");
        assertThat(map.toString()).contains("density").hasSizeLessThan(250_000);
        JsonObject rows = client.ask("rows?from=99998&count=50&selected=77777");
        assertThat(each(rows, "rows", "name")).containsExactly("Ant 99999", "Ant 100000");
        assertThat(rows.get("selectedIndex").getAsInt()).isEqualTo(77_776);
    }
}
